import type { Mails, Messages } from './en.ts';

export const messages: Messages = {
  'site.skip': 'Zum Inhalt springen',
  'site.main': 'Hauptmenü',
  'site.breadcrumb': 'Navigationspfad',
  'site.pages': 'Seiten',
  'site.firstPage': 'Erste Seite',
  'site.nextPage': 'Nächste Seite',
  'site.problem': 'Bitte prüfen Sie Ihre Angaben',
  'site.optional': '(freiwillig)',
  'site.courses': 'Kurse',
  'site.myBookings': 'Meine Buchungen',
  'site.language': 'Sprache:',
  'site.contact': 'Kontakt',
  'site.checkCertificate': 'Zertifikat prüfen',
  'site.legal.privacy': 'Datenschutz',
  'site.legal.terms': 'Teilnahmebedingungen',
  'site.legal.imprint': 'Impressum',
  'site.allCourses': 'Alle Kurse ansehen',
  'site.findRegistration': 'Meine Anmeldung finden',
  'site.error.failed': 'Etwas ist schiefgelaufen',
  'site.error.ours': 'Der Fehler liegt bei uns. Bitte versuchen Sie es noch einmal. Referenz: {reference}',
  'site.error.busy': 'Gerade ist sehr viel los. Bitte versuchen Sie es gleich noch einmal. Referenz: {reference}',
  'site.error.noRegistration': 'Dieser Link führt zu keiner Anmeldung',
  'site.error.noRegistrationLead':
    'Vielleicht fehlt ein Teil. Kopieren Sie den ganzen Link aus Ihrer E-Mail oder lassen Sie ihn erneut senden.',
  'site.error.noPage': 'Seite nicht gefunden',
  'site.error.noPageLead': 'Vielleicht enthält die Adresse einen Tippfehler, oder die Seite wurde entfernt.',
  'site.error.refused': 'Das hat nicht geklappt',
  'site.error.invalid':
    'Etwas in der Adresse oder im Formular ist ungültig. Gehen Sie zurück, prüfen Sie es und versuchen Sie es erneut.',
  'site.error.forbidden': 'Mit diesem Link ist das nicht möglich. Nutzen Sie den Link aus unserer letzten E-Mail.',
  'site.error.conflict':
    'Das ist nicht mehr möglich. Gehen Sie zurück und laden Sie die Seite neu, um den aktuellen Stand zu sehen.',
  'site.error.tooLarge': 'Ihre Eingabe ist zu lang. Gehen Sie zurück und kürzen Sie sie.',
  'site.error.tooMany': 'Es gab zu viele Versuche. Bitte versuchen Sie es später erneut.',

  'catalog.sessions': '{count, plural, one {# Einheit} other {# Einheiten}}:',
  'catalog.sessionsFrom': '{count, plural, one {# Einheit} other {# Einheiten}} ab',
  'catalog.seatsLeft': '{count, plural, one {# Platz} other {# Plätze}} frei',
  'catalog.prospect.wait-list': 'Warteliste offen',
  'catalog.prospect.full': 'Ausgebucht',
  'catalog.prospect.not-yet': 'Noch nicht buchbar',
  'catalog.prospect.closed': 'Geschlossen',
  'catalog.prospect.called-off': 'Abgesagt',
  'catalog.prospect.partners-only': 'Über Partner',
  'catalog.lead': 'Termin wählen und in einem Schritt anmelden. Sie brauchen kein Konto.',
  'catalog.searchLabel': 'Thema oder Ort suchen',
  'catalog.search': 'Suchen',
  'catalog.filters': 'Filter',
  'catalog.filtersOn': 'Filter ({count, number})',
  'catalog.filter.month': 'Monat',
  'catalog.filter.category': 'Kategorie',
  'catalog.filter.place': 'Ort',
  'catalog.filter.online': 'Online',
  'catalog.filter.free': 'Freie Plätze',
  'catalog.any.month': 'Alle Monate',
  'catalog.any.category': 'Alle Kategorien',
  'catalog.any.place': 'Alle Orte',
  'catalog.apply': 'Anwenden',
  'catalog.matching': 'Kurse zu „{q}“',
  'catalog.found': '{count, plural, one {# Kurs} other {# Kurse}}.',
  'catalog.foundFor': '{count, plural, one {# Kurs} other {# Kurse}} zu „{q}“.',
  'catalog.noMatch': 'Kein Kurs passt zu diesen Filtern',
  'catalog.noMatchFor': 'Kein Kurs passt zu „{q}“',
  'catalog.tryLess': 'Versuchen Sie es mit weniger Wörtern oder Filtern.',
  'catalog.empty': 'Zurzeit keine Kurse',
  'catalog.lookAgain': 'Schauen Sie bald wieder vorbei.',
  'catalog.allDates': 'Alle Termine',
  'catalog.ofCourse': 'für {title}',
  'catalog.allCourses': 'Alle Kurse',
  'catalog.dates': 'Termine',
  'catalog.seeDates': 'Zu den Terminen',
  'catalog.noDates': 'Noch keine Termine geplant',
  'catalog.noMoreDates': 'Keine weiteren Termine',
  'catalog.with': 'Mit {names}',
  'catalog.early': 'bis {date}, danach {price}',
  'catalog.action.seat': 'Anmelden',
  'catalog.action.wait-list': 'Auf die Warteliste',
  'catalog.action.details': 'Details',

  'booking.error-title': 'Fehler: {title}',
  'booking.when': 'Wann',
  'booking.where': 'Wo',
  'booking.seats': 'Plätze',
  'booking.name': 'Name',
  'booking.email': 'E-Mail-Adresse',
  'booking.booked-by': 'Gebucht von',
  'booking.number': 'Bestätigungsnummer',
  'booking.yes': 'Ja',
  'booking.no': 'Nein',
  'booking.how-to-join': 'So nehmen Sie teil',
  'booking.other-dates': 'Andere Termine ansehen',
  'booking.all-courses': 'Alle Kurse',
  'booking.opens': 'Anmeldung ab',
  'booking.register-by': 'Anmeldung bis',
  'booking.cancel-by': 'Stornierung bis',
  'booking.obstacle.full': 'Alle Plätze sind vergeben, und auf der Warteliste ist nichts frei',
  'booking.obstacle.not-yet': 'Die Anmeldung hat noch nicht begonnen',
  'booking.obstacle.closed': 'Die Anmeldung ist geschlossen',
  'booking.obstacle.called-off': 'Dieser Termin wurde abgesagt',
  'booking.obstacle.partners-only': 'Dieser Termin ist nur über unsere Partner buchbar',
  'booking.form.title': 'Anmeldung: {course}',
  'booking.form.heading': 'Anmeldung',
  'booking.form.register': 'Anmelden',
  'booking.form.wait': 'Auf die Warteliste',
  'booking.form.full':
    '{count, plural, =0 {Alle Plätze sind vergeben.} one {Alle Plätze sind vergeben, und # Person wartet.} other {Alle Plätze sind vergeben, und # Personen warten.}} Frei werdende Plätze gehen der Reihe nach an die Warteliste. Wir schreiben Ihnen, sobald Sie dran sind.',
  'booking.form.for-others': 'Für jemand anderen oder für mehrere Personen buchen',
  'booking.form.name-hint': 'So, wie er auf einem Zertifikat stehen soll',
  'booking.form.email-hint': 'Hierhin senden wir Ihre Bestätigung',
  'booking.form.their-email-hint': 'Mit Adresse erhält die Person eine eigene E-Mail und einen eigenen Link',
  'booking.form.required': 'Pflichtfeld',
  'booking.form.choose': 'Bitte wählen…',
  'booking.form.terms': 'Ich akzeptiere die Teilnahmebedingungen',
  'booking.form.read-terms': 'In einem neuen Tab lesen',
  'booking.refused.nothing-made': 'Es wurde keine Anmeldung vorgenommen.',
  'booking.refused.already-registered':
    'Diese Adresse ist für diesen Termin bereits angemeldet. Ihr Link steht in unserer E-Mail; wir senden ihn erneut, falls das nicht gerade geschehen ist.',
  'booking.refused.sent-before':
    'Dieses Formular wurde schon mit anderen Angaben gesendet. Sehen Sie in Ihr Postfach, oder senden Sie es erneut.',
  'booking.refused.try-again': 'Die Anmeldung war gerade nicht möglich. Bitte senden Sie das Formular erneut.',
  'booking.refused.incomplete': 'Das Formular war unvollständig. Bitte senden Sie es erneut.',
  'booking.refused.one-registered': 'Eine dieser Personen ist bereits angemeldet.',
  'booking.refused.some-must-wait':
    'Die Plätze reichen nicht für alle, daher ist noch niemand gebucht. Buchen Sie weniger Personen, oder lassen Sie die übrigen warten.',
  'booking.refused.no-room':
    'Es ist nicht für alle Platz, daher ist noch niemand gebucht. Buchen Sie weniger Personen, oder wählen Sie einen anderen Termin.',
  'booking.refused.person-registered': 'Diese Person ist für diesen Termin bereits angemeldet.',
  'booking.refused.unchangeable': 'Diese Anmeldung lässt sich hier nicht mehr ändern.',
  'booking.field.your-name': 'Geben Sie Ihren Namen ein',
  'booking.field.their-name': 'Geben Sie den Namen der Person ein',
  'booking.field.your-email': 'Geben Sie Ihre E-Mail-Adresse ein',
  'booking.field.not-an-address': 'Muss eine einzelne Adresse wie ada@example.com sein, ohne Umlaute vor dem @',
  'booking.field.too-long': 'Darf höchstens {max, number} Zeichen lang sein',
  'booking.field.not-plain': 'Darf keine Steuerzeichen enthalten',
  'booking.field.unanswered': '„{label}“ braucht eine Antwort',
  'booking.field.unticked': '„{label}“ muss angekreuzt sein',
  'booking.field.not-a-choice': 'Zur Wahl stehen: {options}',
  'booking.field.twice': 'Steht zweimal in dieser Buchung',
  'booking.field.registered': 'Ist bereits angemeldet',
  'booking.field.terms': 'Akzeptieren Sie die Teilnahmebedingungen, um sich anzumelden',
  'booking.check-mail.title': 'Sehen Sie in Ihr Postfach',
  'booking.check-mail.lead':
    'Wir senden einen Link an Ihre Adresse. Öffnen Sie ihn bald und bestätigen Sie: Wir halten Ihren Platz nur bis zu der Zeit frei, die in der E-Mail steht.',
  'booking.check-mail.registered':
    'Falls Sie für diesen Termin schon angemeldet waren, bleibt Ihre Anmeldung bestehen. Der Link dazu liegt in Ihrem Postfach.',
  'booking.check-mail.nothing':
    'Kommt in den nächsten Minuten nichts an, sehen Sie im Spam-Ordner nach oder schreiben Sie an {contact}. Bei einem Tippfehler in der Adresse {link}.',
  'booking.check-mail.again': 'füllen Sie das Formular erneut aus',
  'booking.group.title': '{course} für andere buchen',
  'booking.group.heading': 'Für andere buchen',
  'booking.group.lead':
    'Jede Person erhält einen eigenen Platz und ein eigenes Zertifikat. Sie erhalten eine E-Mail für alle.',
  'booking.group.about-you': 'Ihre Angaben',
  'booking.group.your-name': 'Ihr Name',
  'booking.group.your-email': 'Ihre E-Mail-Adresse',
  'booking.group.coming-too': 'Wenn Sie selbst teilnehmen, tragen Sie sich unten ebenfalls mit dieser Adresse ein',
  'booking.group.person': 'Person {number, number}',
  'booking.group.add': '{count, plural, one {Eine Person hinzufügen} other {# Personen hinzufügen}}',
  'booking.group.limit':
    'Eine Buchung umfasst bis zu {max, number} Personen. Um jemanden wegzulassen, leeren Sie die Felder der Person.',
  'booking.group.split': 'Wer keinen Platz bekommt, soll auf die Warteliste',
  'booking.group.split-hint': 'Freie Plätze gehen der Reihe nach an die Personen oben.',
  'booking.group.book': 'Diese Personen buchen',
  'booking.group.everyone': 'Alle in dieser Buchung',
  'booking.group.another-date': 'Anderer Termin: {when}',
  'booking.group.position': 'Nummer {position, number} auf der Warteliste',
  'booking.group.answer': 'Auf das Angebot antworten',
  'booking.group.details': 'Einzelheiten',
  'booking.group.correct': 'Korrigieren',
  'booking.group.replace': 'Ersetzen',
  'booking.group.cancel': 'Stornieren',
  'booking.group.confirm.headline': 'Bestätigen Sie Ihre Buchung',
  'booking.group.confirm.detail': 'Wir halten diese Plätze bis {until} frei. Ein Klick bestätigt alle.',
  'booking.group.confirm.action': 'Diese Buchung bestätigen',
  'booking.group.reserved.headline': 'Bezahlen Sie, um Ihre Buchung zu bestätigen',
  'booking.group.reserved.detail': 'Wir halten die reservierten Plätze bis {until} frei. Eine Zahlung bestätigt alle.',
  'booking.group.pending.headline': 'Ihre Buchung wird bearbeitet',
  'booking.group.pending.detail':
    'Gerade melden sich viele gleichzeitig an. Ihre Buchung bleibt in der Reihe, und wir senden Ihnen die Antwort per E-Mail.',
  'booking.group.settled.headline': 'Ihre Buchung',
  'booking.group.settled.detail': 'Jede Person lässt sich einzeln korrigieren, ersetzen, umbuchen oder stornieren.',
  'booking.group.again': 'Erneut buchen',
  'booking.group.whole': 'Die ganze Buchung',
  'booking.group.private':
    'Die Adresse dieser Seite ist privat: Wer sie kennt, kann die ganze Buchung sehen und ändern.',
  'booking.group.others-stay': 'Für alle anderen in der Buchung ändert sich nichts.',
  'booking.status.pending': 'In Bearbeitung',
  'booking.status.unverified': 'Adresse nicht bestätigt',
  'booking.status.reserved': 'Zahlung ausstehend',
  'booking.status.confirmed': 'Bestätigt',
  'booking.status.waitlisted': 'Auf der Warteliste',
  'booking.status.offered': 'Platz angeboten',
  'booking.status.expired': 'Abgelaufen',
  'booking.status.cancelled': 'Storniert',
  'booking.status.completed': 'Abgeschlossen',
  'booking.status.refused': 'Abgelehnt',
  'booking.status.lapsed': 'Nicht rechtzeitig bestätigt',
  'booking.headline.cancelled': 'Diese Anmeldung ist storniert',
  'booking.detail.cancelled': 'Sie haben an diesem Termin keinen Platz mehr.',
  'booking.detail.erased': 'Ihre Daten werden gelöscht.',
  'booking.headline.declined': 'Sie haben den Platz abgelehnt',
  'booking.detail.declined': 'Er geht an die nächste Person auf der Warteliste. Danke für Ihre Nachricht.',
  'booking.detail.called-off': 'Es tut uns leid: Der Kurs findet an diesem Termin nicht statt.',
  'booking.headline.refused': 'Wir konnten Sie nicht anmelden',
  'booking.detail.waitlist-full': 'Der letzte Platz war vergeben, bevor Ihre Anfrage an der Reihe war.',
  'booking.detail.not-enough-seats': 'Als Ihre Anfrage an der Reihe war, reichten die Plätze nicht mehr für alle.',
  'booking.detail.registration-closed': 'Die Anmeldung war bereits geschlossen.',
  'booking.headline.unpaid': 'Die Reservierung ist abgelaufen',
  'booking.detail.unpaid': 'Sie wurde nicht rechtzeitig bezahlt.',
  'booking.headline.lapsed': 'Diese Anmeldung wurde nicht rechtzeitig bestätigt',
  'booking.detail.lapsed': 'Sie können sich gern erneut anmelden.',
  'booking.headline.waitlisted': 'Sie stehen auf der Warteliste',
  'booking.detail.line-stopped': 'Der Kurs hat begonnen, daher rückt niemand mehr nach.',
  'booking.detail.position': 'Nummer {position, number} auf der Liste',
  'booking.detail.waitlisted': 'Sie sind {place}. Wird ein Platz für Sie frei, bestätigen wir ihn und schreiben Ihnen.',
  'booking.detail.waitlisted-offer':
    'Sie sind {place}. Wird ein Platz für Sie frei, reservieren wir ihn und fragen Sie, ob Sie ihn möchten.',
  'booking.detail.waitlisted-pay':
    'Sie sind {place}. Wird ein Platz für Sie frei, reservieren wir ihn und senden Ihnen einen Link zum Bezahlen.',
  'booking.headline.not-yours-to-confirm': 'Diese Buchung ist noch nicht bestätigt',
  'booking.detail.not-yours-to-confirm':
    'Die Person, die für Sie gebucht hat, muss sie über den Link in unserer E-Mail bestätigen.',
  'booking.headline.unverified': 'Bestätigen Sie Ihre Anmeldung',
  'booking.detail.keeping-place':
    'Alle Plätze sind vergeben. Wir halten Ihre Position auf der Warteliste bis {until} frei.',
  'booking.detail.keeping-seat': 'Wir halten Ihren Platz bis {until} frei.',
  'booking.headline.answered': 'Wir haben Ihre Antwort',
  'booking.detail.answered':
    'Sie kam rechtzeitig, und Ihr Platz ist sicher. Gerade ist viel los; wir schreiben Ihnen, sobald sie verbucht ist.',
  'booking.headline.pending': 'Ihre Anfrage wird bearbeitet',
  'booking.detail.pending':
    'Gerade melden sich viele gleichzeitig an. Ihre Anfrage bleibt in der Reihe und wird meist in Sekunden entschieden. Wir senden Ihnen die Antwort per E-Mail.',
  'booking.headline.reserved': 'Ihr Platz ist reserviert',
  'booking.detail.reserved': 'Bezahlen Sie bis {until}, um ihn zu bestätigen. Danach geht er an jemand anderen.',
  'booking.headline.confirmed': 'Ihr Platz ist bestätigt',
  'booking.detail.confirmed': 'Wir schreiben Ihnen, falls sich Zeit oder Ort ändern.',
  'booking.headline.offered': 'Ein Platz ist für Sie frei',
  'booking.detail.offered': 'Wir halten ihn bis {until} frei. Danach geht er an die nächste Person auf der Warteliste.',
  'booking.headline.completed': 'Sie haben diesen Kurs abgeschlossen',
  'booking.detail.completed': 'Herzlichen Glückwunsch. Ihr Zertifikat senden wir Ihnen auch per E-Mail.',
  'booking.headline.expired': 'Das Angebot ist abgelaufen',
  'booking.detail.expired': 'Der Platz wurde nicht rechtzeitig angenommen und ist nicht mehr für Sie reserviert.',
  'booking.leave.pending.action': 'Meine Anfrage zurückziehen',
  'booking.leave.pending.question': 'Anfrage zurückziehen?',
  'booking.leave.pending.consequence': 'Sie wird dann nicht entschieden.',
  'booking.leave.pending.keep': 'Anfrage behalten',
  'booking.leave.unverified.action': 'Diese Anmeldung zurückziehen',
  'booking.leave.unverified.question': 'Diese Anmeldung zurückziehen?',
  'booking.leave.unverified.consequence': 'Der Platz, den wir freihalten, geht an jemand anderen.',
  'booking.leave.unverified.keep': 'Zurück',
  'booking.leave.reserved.action': 'Den Platz freigeben',
  'booking.leave.reserved.question': 'Den reservierten Platz freigeben?',
  'booking.leave.reserved.consequence': 'Er geht an jemand anderen.',
  'booking.leave.reserved.keep': 'Reservierung behalten',
  'booking.leave.confirmed.action': 'Meine Anmeldung stornieren',
  'booking.leave.confirmed.question': 'Anmeldung stornieren?',
  'booking.leave.confirmed.consequence':
    'Ihr Platz geht an jemand anderen. Wenn Sie sich erneut anmelden, müssen Sie vielleicht auf einen warten.',
  'booking.leave.confirmed.keep': 'Platz behalten',
  'booking.leave.waitlisted.action': 'Die Warteliste verlassen',
  'booking.leave.waitlisted.question': 'Die Warteliste verlassen?',
  'booking.leave.waitlisted.consequence':
    'Sie geben Ihre Position auf. Wenn Sie sich wieder eintragen, beginnen Sie ganz hinten.',
  'booking.leave.waitlisted.keep': 'Position behalten',
  'booking.leave.offered.action': 'Den Platz ablehnen',
  'booking.leave.offered.question': 'Den Platz ablehnen?',
  'booking.leave.offered.consequence': 'Er geht an die nächste Person, und Sie verlassen die Warteliste.',
  'booking.leave.offered.keep': 'Zurück zum Angebot',
  'booking.do.accept': 'Den Platz annehmen',
  'booking.do.verify': 'Meine Anmeldung bestätigen',
  'booking.do.check': 'Erneut prüfen',
  'booking.do.calendar': 'In den Kalender eintragen',
  'booking.do.certificate': 'Zertifikat herunterladen',
  'booking.do.again': 'Erneut anmelden',
  'booking.do.correct': 'Angaben korrigieren',
  'booking.do.answer': 'Die Fragen zu diesem Termin beantworten',
  'booking.page.yours': 'Ihre Anmeldung',
  'booking.page.theirs': 'Die Anmeldung von {name}',
  'booking.page.back': 'Zurück zu meiner Anmeldung',
  'booking.page.cancel-until': 'Einen bestätigten Platz können Sie hier bis {deadline} stornieren.',
  'booking.page.cancel-closed':
    'Die Frist zum Stornieren eines bestätigten Platzes endete am {deadline}. Wenn Sie nicht kommen können, schreiben Sie an {contact}.',
  'booking.page.bouncing': 'Unsere E-Mails erreichen Sie nicht',
  'booking.page.bouncing-advice':
    'Speichern Sie diese Seite als Lesezeichen, und schreiben Sie an {contact}, falls die Adresse unten falsch ist.',
  'booking.page.no-address': 'Wir haben keine E-Mail-Adresse von Ihnen',
  'booking.page.no-address-advice':
    'Wir können Ihnen nicht schreiben. Speichern Sie diese Seite, um Änderungen zu sehen, oder nennen Sie uns unter {contact} eine Adresse.',
  'booking.page.questions': 'Wir haben noch Fragen an Sie',
  'booking.page.private': 'Die Adresse dieser Seite ist privat: Wer sie kennt, kann Ihre Anmeldung sehen und ändern.',
  'booking.news.saving': 'Die Angaben wurden gespeichert',
  'booking.news.moving': 'Die Anmeldung wurde auf den Termin unten umgebucht',
  'booking.news.registering-again': 'Diese Adresse war für diesen Termin bereits angemeldet',
  'booking.news.cancelling': 'Wir haben Ihre Stornierung erhalten',
  'booking.news.cancelling-detail': 'Sie wird der Reihe nach bearbeitet. Wir schreiben Ihnen, sobald sie erledigt ist.',
  'booking.failed.changed':
    'Seit Sie die Seite geöffnet haben, hat sich etwas geändert. Dies ist der aktuelle Stand Ihrer Anmeldung.',
  'booking.failed.cancellation': 'Es wurde nichts storniert',
  'booking.failed.acceptance': 'Der Platz konnte nicht angenommen werden',
  'booking.failed.verification': 'Die Anmeldung konnte nicht bestätigt werden',
  'booking.failed.certificate': 'Ihr Zertifikat ist noch nicht fertig',
  'booking.failed.file-advice':
    'Wir senden es Ihnen per E-Mail, sobald es so weit ist. Dauert das lange, schreiben Sie an {contact}.',
  'booking.correct.replace.title': 'Jemand anderen statt {name} schicken',
  'booking.correct.replace.lead':
    'Die neue Person übernimmt den Platz oder die Position auf der Warteliste. Der ersetzten Person schreiben wir nicht.',
  'booking.correct.theirs.title': 'Angaben dieser Person korrigieren',
  'booking.correct.theirs.lead': 'Der Platz oder die Position auf der Warteliste bleibt erhalten.',
  'booking.correct.yours.title': 'Ihre Angaben korrigieren',
  'booking.correct.yours.lead':
    'Ihr Platz oder Ihre Position auf der Warteliste bleibt erhalten. Um Ihre E-Mail-Adresse zu ändern, schreiben Sie uns.',
  'booking.correct.save': 'Speichern',
  'booking.correct.leave': 'Nichts ändern',
  'booking.move.title': 'Termin wechseln',
  'booking.move.lead': '{name} ist derzeit angemeldet für: {when}.',
  'booking.move.choose': 'Wählen',
  'booking.move.ask-us': 'Schreiben Sie uns, um hierher umzubuchen.',
  'booking.move.none': 'Weitere Termine sind noch nicht geplant',
  'booking.move.keep': 'Meinen Termin behalten',
  'booking.move.line-to-line':
    'Sie geben Ihre Position auf und beginnen auf der Warteliste des neuen Termins ganz hinten.',
  'booking.move.line-to-seat': 'Sie erhalten einen Platz am neuen Termin und verlassen die Warteliste des alten.',
  'booking.move.seat-to-line':
    'Der neue Termin ist ausgebucht. Sie geben Ihren Platz jetzt auf und haben an keinem der beiden Termine einen, bis einer für Sie frei wird. Das ist nicht sicher.',
  'booking.move.seat-to-seat': 'Sie erhalten einen Platz am neuen Termin, und Ihr alter Platz geht an jemand anderen.',
  'booking.move.give-up-question': 'Ihren Platz aufgeben und auf diesen Termin warten?',
  'booking.move.question': 'Auf diesen Termin umbuchen?',
  'booking.move.give-up': 'Platz aufgeben und warten',
  'booking.move.wait': 'Auf diese Warteliste',
  'booking.move.action': 'Auf diesen Termin umbuchen',
  'booking.move.new-date': 'Der neue Termin',
  'booking.move.ahead': 'Personen vor Ihnen',
  'booking.move.instead': 'Statt',
  'booking.move.failed': 'Sie wurden nicht umgebucht',
  'booking.move.offering-full': 'Der letzte Platz an diesem Termin wurde gerade vergeben.',
  'booking.move.waitlist-full': 'Dieser Termin ist ausgebucht, und seine Warteliste ist voll.',
  'booking.move.registration-closed': 'Die Anmeldung für diesen Termin ist nicht geöffnet.',
  'booking.move.already-registered': 'Sie sind für diesen Termin bereits angemeldet.',
  'booking.move.cancellation-closed': 'Zum Umbuchen ist es hier zu spät. Bitte schreiben Sie uns.',
  'booking.move.forbidden': 'Auf diesen Termin können nur wir Sie umbuchen. Bitte schreiben Sie uns.',
  'booking.move.price-changed': 'Der Preis dieses Termins hat sich geändert, seit Sie die Seite geöffnet haben.',
  'booking.move.changed': 'Ihre Anmeldung hat sich geändert, seit Sie die Seite geöffnet haben.',
  'booking.mine.title': 'Meine Buchungen',
  'booking.mine.lead':
    'Dies sind die Buchungen von {email}. In diesem Browser können Sie sich jetzt mit dieser Adresse anmelden, ohne auf eine E-Mail zu warten.',
  'booking.mine.find': 'Einen Kurs finden',
  'booking.mine.none': 'Diese Adresse hat keine Buchungen',
  'booking.mine.coming': 'Demnächst',
  'booking.mine.past': 'Vergangen',
  'booking.mine.open': 'Öffnen',
  'booking.mine.forget': 'Mich in diesem Browser vergessen',
  'booking.lost.title': 'Ihre Buchungen finden',
  'booking.lost.lead': 'Wir senden Ihnen einen Link zu all Ihren Buchungen, auch zu denen für andere.',
  'booking.lost.expired': 'Dieser Link gilt nicht mehr',
  'booking.lost.expired-detail':
    'Ein Link zu Ihren Buchungen gilt {days, plural, one {# Tag} other {# Tage}} lang. Wir können Ihnen einen neuen senden.',
  'booking.lost.hint': 'Die Adresse, mit der Sie sich angemeldet haben',
  'booking.lost.send': 'Meinen Link senden',
  'booking.lost.invalid': 'Geben Sie eine E-Mail-Adresse ein, etwa ada@example.com',
  'booking.lost.sent': 'Wenn es zu dieser Adresse eine Buchung gibt, ist der Link unterwegs.',
  'booking.lost.nothing':
    'Wir senden den Link höchstens einmal pro Stunde. Kommt in den nächsten Minuten nichts an, sehen Sie im Spam-Ordner nach, {link} oder schreiben Sie an {contact}.',
  'booking.lost.another': 'versuchen Sie eine andere Adresse',
  'booking.trainers': '{count, plural, one {Kursleitung} other {Kursleitung}}',

  'check.eyebrow': 'Zertifikatsprüfung',
  'check.genuine.title': 'Dieses Zertifikat ist echt',
  'check.genuine.lead': '{organisation} hat es ausgestellt. Prüfen Sie, ob auf Ihrem Exemplar dasselbe steht.',
  'check.ask.title': 'Ein Zertifikat prüfen',
  'check.ask.lead': 'Geben Sie die Nummer ein, um zu sehen, ob und für wen wir es ausgestellt haben.',
  'check.unknown.title': 'Wir können dieses Zertifikat nicht bestätigen',
  'check.unknown.lead': 'Vielleicht enthält die Nummer einen Tippfehler, oder unser Eintrag dazu wurde gelöscht.',
  'check.withdrawn.title': 'Dieses Zertifikat wurde zurückgezogen',
  'check.withdrawn.lead': 'Wir haben es ausgestellt, aber es ist nicht mehr gültig.',
  'check.number': 'Zertifikatsnummer',
  'check.example': 'Zum Beispiel {number}',
  'check.invalid': 'Geben Sie die 16 Buchstaben und Ziffern der Nummer ein',
  'check.action': 'Prüfen',
  'check.verified': 'Geprüft',
  'check.completed-by': 'Abgeschlossen von',
  'check.held': 'Zeitraum',
  'check.issued': 'Ausgestellt',

  'pay.price': 'Preis',
  'pay.with-tax': 'inkl. {percent} MwSt.',
  'pay.early': 'Frühbucherpreis bis {until}. Danach {amount}.',
  'pay.cancelling': 'Stornierung',
  'pay.cancel-free': 'Kostenlos bis {deadline}. Danach fällt der volle Preis an.',
  'pay.cancel-fee': 'Kostet {fee} bis {deadline}. Danach fällt der volle Preis an.',
  'pay.cancel-never': 'Es fällt der volle Preis an.',
  'pay.form.method': 'Wie möchten Sie bezahlen?',
  'pay.form.card': 'Mit Karte',
  'pay.form.card-hint': 'Wir halten den Platz frei, während Sie im nächsten Schritt mit Karte zahlen.',
  'pay.form.invoice': 'Auf Rechnung',
  'pay.form.invoice-hint': 'Wir senden Ihnen eine Rechnung. Dafür brauchen wir Ihre Rechnungsadresse.',
  'pay.form.billing': 'Rechnungsangaben',
  'pay.form.billing.name': 'Firma oder Name auf der Rechnung',
  'pay.form.billing.name-hint': 'Falls abweichend von Ihrem Namen',
  'pay.form.billing.address': 'Rechnungsadresse',
  'pay.form.billing.taxId': 'USt-IdNr.',
  'pay.form.billing.reference': 'Ihre Referenz',
  'pay.form.billing.reference-hint': 'Zum Beispiel eine Bestellnummer',
  'pay.form.have-code': 'Ich habe einen Rabattcode',
  'pay.form.code': 'Rabattcode',
  'pay.form.each': '{amount} pro Person, vor Rabatt. Sie zahlen einmal für alle.',
  'pay.form.book': 'Zahlungspflichtig buchen',
  'pay.form.no-method': 'Wählen Sie, wie Sie bezahlen möchten',
  'pay.form.no-address': 'Geben Sie die Rechnungsadresse ein',
  'pay.form.price-changed':
    'Der Preis beträgt jetzt {amount}, daher ist noch nichts gebucht. Senden Sie das Formular erneut, um zu diesem Preis zu buchen.',
  'pay.form.quote': 'Mit dem Code {code} kostet ein Platz {amount}',
  'pay.form.quote-advice': 'Noch ist nichts gebucht. Senden Sie das Formular erneut, um zu diesem Preis zu buchen.',
  'pay.code.unknown': 'Diesen Code gibt es nicht',
  'pay.code.expired': 'Dieser Code ist abgelaufen',
  'pay.code.other-course': 'Dieser Code gilt nicht für diesen Kurs',
  'pay.code.too-few-uses': 'Dieser Code gilt nicht für so viele Personen',
  'pay.code.too-little': 'Mit diesem Code ist der Betrag für eine Kartenzahlung zu klein',
  'pay.code.used-up': 'Dieser Code ist aufgebraucht',
  'pay.fee-stays':
    'Die Stornogebühr von {amount} gilt weiterhin. Sie wird auf Ihren neuen Platz angerechnet und einbehalten, wenn Sie keinen Platz wahrnehmen.',
  'pay.too-little': 'Dieser Betrag ist für eine Kartenzahlung zu klein. Bitte schreiben Sie uns.',
  'pay.waiting-is-free': 'Warten ist kostenlos. Sie zahlen nur für einen Platz.',
  'pay.title': 'Zahlung',
  'pay.title-for-group': 'Zahlung für die ganze Buchung',
  'pay.discounted': '{listed} ohne den Code {code}',
  'pay.fee': 'Stornokosten',
  'pay.paid': 'Bezahlt',
  'pay.refunded': 'Erstattet',
  'pay.owed-back': 'Sie erhalten zurück',
  'pay.due': 'Noch zu zahlen',
  'pay.processing': 'Bei Ihrer Bank in Arbeit',
  'pay.due-on': 'Zahlbar bis',
  'pay.bank': 'Überweisung an',
  'pay.reference': 'Verwendungszweck',
  'pay.nothing-due': 'Es ist nichts zu zahlen.',
  'pay.refund-time': 'Eine Erstattung erfolgt auf dem Weg Ihrer Zahlung und kann einige Tage dauern.',
  'pay.by-booker': 'Die Rechnung geht an die Person, die für Sie gebucht hat.',
  'pay.invoice-coming': 'Ihre Rechnung kommt per E-Mail.',
  'pay.document.invoice': 'Rechnung {number} (PDF)',
  'pay.document.credit-note': 'Gutschrift {number} (PDF)',
  'pay.document-not-ready': 'Dieses Dokument ist noch nicht fertig',
  'pay.now': '{amount} mit Karte zahlen',
  'pay.leaving.title': 'Weiter zur Zahlungsseite',
  'pay.leaving.lead': 'Sie zahlen bei Stripe und kommen danach hierher zurück. Ihre Kartendaten sehen wir nie.',
  'pay.leaving.action': 'Weiter zur Zahlung',
  'pay.failed': 'Die Zahlung konnte nicht gestartet werden',
  'pay.failed-advice':
    'Es wurde nichts abgebucht. Versuchen Sie es gleich noch einmal, oder schreiben Sie an {contact}.',
  'pay.checking.headline': 'Wir prüfen Ihre Zahlung',
  'pay.checking.detail':
    'Das dauert meist nur Sekunden. Wenn Sie bezahlt haben, zahlen Sie nicht erneut: Wir melden uns per E-Mail.',
  'pay.processing.headline': 'Ihre Bank bearbeitet die Zahlung',
  'pay.processing.detail':
    'Das kann einige Tage dauern. Ihre Reservierung bleibt so lange bestehen, und wir melden uns per E-Mail.',
  'pay.received.headline': 'Wir haben Ihre Zahlung erhalten',
  'pay.received.detail': 'Ihre Reservierung ist sicher und wird gleich bestätigt.',
  'pay.after.back': 'Sie erhalten {amount} zurück.',
  'pay.after.nothing-back': 'Es wird nichts erstattet.',
  'pay.after.due': 'Sie haben dann {amount} zu zahlen.',
  'pay.after.pay-first':
    'Sie haben dann {amount} mit Karte zu zahlen. Bis dahin ist der neue Platz nur reserviert und kann verfallen.',
  'pay.after.processing': 'Was Ihre Bank noch bearbeitet, wird nach Eingang verrechnet.',
  'pay.cancel.free': 'Die Stornierung ist kostenlos.',
  'pay.cancel.costs': 'Die Stornierung kostet {amount}.',
  'pay.move.same': 'Der Preis bleibt gleich.',
  'pay.move.dearer': 'Dieser Termin kostet {amount} mehr.',
  'pay.move.cheaper': 'Dieser Termin kostet {amount} weniger.',

  'mail.greeting': 'Guten Tag {name},',
  'mail.greetingUnnamed': 'Guten Tag,',
  'mail.unnamed': 'Teilnehmer/in',
  'mail.plainSubject': 'Eine Nachricht von {organisation}',
  'mail.labelled': '{label}: {value}',
  'mail.confirmation': 'Bestätigung',
  'mail.confirmationNumber': 'Bestätigungsnummer',
  'mail.course': 'Kurs',
  'mail.when': 'Wann',
  'mail.where': 'Wo',
  'mail.session': 'Termin {number}',
  'mail.toPay': 'Zu zahlen',
  'mail.howToJoin': 'Teilnahme',
  'mail.bookedFor': 'Gebucht für',
  'mail.invitation': 'Anderen Termin ansehen und anmelden',
  'mail.open':
    '{status, select, offered {Annehmen oder ablehnen} reserved {Jetzt bezahlen} unverified {Anmeldung bestätigen} other {Anmeldung öffnen}}',
  'mail.yourLink': 'Ihre Anmeldung (bitte geben Sie diesen Link nicht weiter)',
  'mail.linkIsPrivate':
    'Wer diesen Link hat, kann Ihre Anmeldung einsehen und stornieren. Bitte geben Sie ihn nicht weiter.',
  'mail.seeBookings': 'Alle meine Buchungen ansehen',
  'mail.allBookings': 'Alle Ihre Buchungen',
  'mail.legal.privacy': 'Datenschutz',
  'mail.legal.terms': 'AGB',
  'mail.legal.imprint': 'Impressum',
  'mail.change.time': 'Zeit',
  'mail.change.place': 'Ort',
  'mail.change.unplanned': 'nicht geplant',
  'mail.change.cancelled': 'entfällt',
  'mail.standing.pending': 'in Bearbeitung',
  'mail.standing.unverified': 'noch zu bestätigen',
  'mail.standing.reserved': 'hat nach der Zahlung einen Platz',
  'mail.standing.confirmed': 'hat einen Platz',
  'mail.standing.completed': 'hat den Kurs abgeschlossen',
  'mail.standing.waitlisted': 'auf der Warteliste',
  'mail.standing.offered': 'hat ein Platzangebot',
  'mail.standing.expired': 'nicht rechtzeitig bestätigt',
  'mail.standing.cancelled': 'storniert',
  'mail.standing.refused': 'nicht angemeldet',
  'mail.limit.subject': 'Ihr Link zur Anmeldung bei {organisation}',
  'mail.limit.why':
    'Diese Adresse wurde heute so oft auf unserer Website eingegeben, dass wir die üblichen E-Mails dazu nicht mehr senden.',
  'mail.limit.link':
    'Falls Sie das waren oder sich jetzt anmelden möchten, öffnen Sie zuerst diesen Link. Er gilt {days, plural, one {# Tag} other {# Tage}} und zeigt auch Ihre Buchungen:',
  'mail.limit.notYou': 'Falls Sie es nicht waren, müssen Sie nichts tun.',

  'calendar.waiting': 'Warteliste: {title}',
  'calendar.session': '{title} ({number} von {count})',
  'calendar.description': '{organisation}. Bestätigungsnummer {number}.',

  'certificate.heading': 'Teilnahmezertifikat',
  'certificate.certifies': 'Hiermit wird bescheinigt, dass',
  'certificate.hasCompleted': 'den folgenden Kurs abgeschlossen hat',
  'certificate.issuedOn': 'Ausgestellt am',
  'certificate.verifyAt': 'Prüfen Sie dieses Zertifikat unter',

  'invoice.invoice': 'Rechnung',
  // In German tax law, "Gutschrift" is an invoice that the buyer writes.
  'invoice.creditNote': 'Rechnungskorrektur',
  'invoice.taxId': 'USt-IdNr./Steuernr.: {id}',
  'invoice.number': 'Nummer',
  'invoice.date': 'Datum',
  'invoice.dueOn': 'Fällig am',
  'invoice.reference': 'Ihr Zeichen',
  'invoice.corrects': 'Zur Rechnung',
  'invoice.course': 'Kurs',
  'invoice.student': 'Teilnehmende Person',
  'invoice.fee': 'Stornogebühr',
  'invoice.taxRate': 'Steuersatz',
  'invoice.net': 'Netto',
  'invoice.tax': 'Steuer',
  'invoice.gross': 'Brutto',
  'invoice.total': 'Gesamtbetrag',
  'invoice.totalCredited': 'Minderung gesamt',
  'invoice.payBy': 'Bitte zahlen Sie {amount} bis zum {date}.',
  'invoice.quote': 'Geben Sie {number} als Verwendungszweck an.',
  'invoice.bank': 'Bankverbindung',
  'invoice.paid': 'Bezahlt',
  'invoice.nothingDue': 'Vielen Dank. Diese Rechnung ist vollständig bezahlt.',
  'invoice.lowers': 'Diese Korrektur mindert die Rechnung {number} um {amount}.',
  'invoice.page': 'Seite {page, number} von {pages, number}',

  'interest.ask.title': 'Über den nächsten Termin informieren',
  'interest.ask.lead':
    'Wir schreiben Ihnen einmal, sobald ein Termin buchbar ist, und verwenden Ihre Adresse für nichts anderes.',
  'interest.ask.button': 'Benachrichtigen',
  'interest.sent':
    'Um auf die Liste zu kommen, bestätigen Sie innerhalb von {days, plural, one {# Tag} other {# Tagen}} über den Link in unserer E-Mail. Falls keine ankommt, sehen Sie im Spam-Ordner nach oder versuchen Sie es morgen erneut.',
  'interest.unverified.title': 'Sollen wir Sie über den nächsten Termin informieren?',
  'interest.unverified':
    'Sie erhalten eine E-Mail, sobald dieser Kurs buchbar ist. Dafür speichern wir Ihre Adresse bis zu ein Jahr lang.',
  'interest.unverified.button': 'Ja, benachrichtigen',
  'interest.waiting.title': 'Sie stehen auf der Liste',
  'interest.waiting': 'Wir schreiben Ihnen, sobald ein Termin buchbar ist. Ein Platz ist damit nicht reserviert.',
  'interest.told.title': 'Wir haben Ihnen einen Termin mitgeteilt',
  'interest.told': 'Zu diesem Kurs schreiben wir Ihnen nur wieder, wenn Sie darum bitten.',
  'interest.expired.title': 'Dieser Link gilt nicht mehr',
  'interest.expired': 'Er ist abgelaufen, oder die Adresse wurde von der Liste genommen.',
  'interest.expired.button': 'Erneut anfragen',
  'interest.leave.title': 'Von der Liste abmelden?',
  'interest.leave': 'Wir löschen Ihre Adresse aus der Liste für diesen Kurs. Ihre Buchungen bleiben bestehen.',
  'interest.leave.button': 'Von der Liste abmelden',
  'interest.gone.title': 'Sie stehen nicht mehr auf der Liste',
  'interest.gone': 'Wir schreiben Ihnen nicht zu neuen Terminen dieses Kurses.',
  'interest.mail.confirm.link':
    'Wenn Sie das waren, bestätigen Sie innerhalb von {days, plural, one {# Tag} other {# Tagen}}:',
  'interest.mail.date.link': 'Für Sie ist kein Platz reserviert. Zur Anmeldung:',
  'interest.mail.leave': 'So löschen Sie Ihre Adresse sofort aus dieser Liste:',

  'feeds.aboutCourse': 'Mehr zu diesem Kurs',
  'feeds.calendar': 'Kalender mit diesen Terminen',
};

export const mails: Mails = {
  confirmed: {
    subject: 'Anmeldung bestätigt: {{ course.title }}',
    body: `{{ greeting }}

Ihr Platz im Kurs {{ course.title }} ist bestätigt. Wir freuen uns auf Sie.
{% if offering.cancelBy %}
Falls sich Ihre Pläne ändern, können Sie bis {{ offering.cancelBy }} stornieren.
{% else %}
Falls sich Ihre Pläne ändern, stornieren Sie bitte, damit jemand anderes den Platz bekommt.
{% endif %}`,
  },
  waitlisted: {
    subject: 'Sie stehen auf der Warteliste: {{ course.title }}',
    body: `{{ greeting }}

der Kurs {{ course.title }} ist ausgebucht, deshalb haben wir Sie auf die Warteliste gesetzt. Bei Ihrer Anmeldung standen Sie auf Position {{ position }}.

Frei werdende Plätze vergeben wir der Reihe nach. Wir schreiben Ihnen, sobald Sie an der Reihe sind.`,
  },
  refused: {
    subject: 'Wir konnten Sie nicht anmelden: {{ course.title }}',
    body: `{{ greeting }}

es tut uns leid: Als Ihre Anfrage für den Kurs {{ course.title }} an die Reihe kam, {% if registration.code == 'waitlist-full' %}waren der Kurs und die Warteliste voll{% elsif registration.code == 'not-enough-seats' %}gab es nicht genug Plätze für alle{% else %}war die Anmeldung bereits geschlossen{% endif %}. Sie sind nicht angemeldet.`,
  },
  promoted: {
    subject: 'Sie sind nachgerückt und haben einen Platz: {{ course.title }}',
    body: `{{ greeting }}

gute Nachrichten: Sie sind von der Warteliste nachgerückt, und Ihr Platz im Kurs {{ course.title }} ist bestätigt.

Falls Sie ihn nicht mehr möchten, stornieren Sie bitte, damit die nächste Person nachrücken kann.`,
  },
  offered: {
    subject: 'Ein Platz ist für Sie frei: {{ course.title }}',
    body: `{{ greeting }}

im Kurs {{ course.title }} ist ein Platz frei geworden, und Sie sind an der Reihe.{% if registration.offerExpiresAt %} Wir halten ihn bis {{ registration.offerExpiresAt }} für Sie frei.{% endif %}

Öffnen Sie Ihre Anmeldung, um ihn anzunehmen oder abzulehnen. Ohne Antwort geht der Platz an die nächste Person.`,
  },
  expired: {
    subject: 'Ihr Platzangebot ist abgelaufen: {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'unpaid' %}wir hatten im Kurs {{ course.title }} einen Platz für Sie reserviert. Da er nicht rechtzeitig bezahlt wurde, ist die Reservierung verfallen. Falls uns noch eine Zahlung erreicht, erhalten Sie einen Platz, wenn einer frei ist, und andernfalls Ihr Geld zurück.{% else %}wir hatten im Kurs {{ course.title }} einen Platz für Sie freigehalten, aber das Angebot ist abgelaufen, bevor Sie es angenommen haben. Sie stehen nicht mehr auf der Warteliste.{% endif %}`,
  },
  cancelled: {
    subject: 'Anmeldung storniert: {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'declined' %}Sie haben den Platz im Kurs {{ course.title }} abgelehnt und stehen nicht mehr auf der Warteliste.{% else %}Ihre Anmeldung zum Kurs {{ course.title }} wurde storniert.{% endif %}`,
  },
  changed: {
    subject: 'Zeit oder Ort geändert: {{ course.title }}',
    body: `{{ greeting }}

beim Kurs {{ course.title }} hat sich etwas geändert.
{% for change in changes %}
{{ change.what }} bisher: {{ change.before }}
{{ change.what }} jetzt: {{ change.after }}
{% endfor %}
Ihre Anmeldung bleibt bestehen. Falls Ihnen die Änderung nicht passt, können Sie Ihre Anmeldung unten öffnen.`,
  },
  'called-off': {
    subject: 'Abgesagt: {{ course.title }}',
    body: `{{ greeting }}

leider müssen wir den Kurs {{ course.title }} absagen. Ihre Anmeldung wurde storniert.
{% if message.body %}
{{ message.body }}
{% endif %}`,
  },
  reminder: {
    subject: 'Erinnerung: {{ course.title }}',
    body: `{{ greeting }}

der Kurs {{ course.title }} beginnt bald, und Ihr Platz ist Ihnen sicher. Bis dann!`,
  },
  announcement: {
    subject: '{{ course.title }}: {{ message.subject }}',
    body: `{{ greeting }}

{{ message.body }}`,
  },
  link: {
    subject: 'Der Link zu Ihrer Anmeldung: {{ course.title }}',
    body: `{{ greeting }}

hier ist der Link zu Ihrer Anmeldung für den Kurs {{ course.title }}. Falls Sie ihn nicht angefordert haben, können Sie diese E-Mail ignorieren: Es hat sich nichts geändert.`,
  },
  verify: {
    subject: 'Bitte bestätigen Sie Ihre Anmeldung: {{ course.title }}',
    body: `{{ greeting }}

Ihre Anmeldung zum Kurs {{ course.title }} ist erst abgeschlossen, wenn Sie sie über den Link unten bestätigen. Wir halten Ihren Platz bis {{ registration.offerExpiresAt }} frei.

Falls Sie sich nicht angemeldet haben, ignorieren Sie diese E-Mail. Der Platz wird dann freigegeben, und Sie hören nichts mehr davon.`,
  },
  reserved: {
    subject: 'Ihr Platz ist reserviert: {{ course.title }}',
    body: `{{ greeting }}

wir halten Ihren Platz im Kurs {{ course.title }} bis {{ registration.offerExpiresAt }} frei. Er ist bestätigt, sobald {{ payment.due }} bezahlt sind. Das können Sie über den Link unten erledigen.

Wenn Sie nicht bezahlen, geht der Platz an die nächste Person, und Ihnen entstehen keine Kosten.`,
  },
  booked: {
    subject: 'Ihre Buchung: {{ course.title }}',
    body: `{{ greeting }}

vielen Dank für Ihre Buchung des Kurses {{ course.title }}. Unten sehen Sie den Stand für jede Person. Über den Link können Sie jede Anmeldung ändern oder stornieren.`,
  },
  moved: {
    subject: 'Ihr neuer Termin: {{ course.title }}',
    body: `{{ greeting }}

Ihre Anmeldung wurde auf den unten genannten Termin umgebucht. Beim bisherigen Termin haben Sie keinen Platz mehr.

{% if registration.status == 'waitlisted' %}Der neue Termin ist ausgebucht, deshalb stehen Sie auf der Warteliste. Wir schreiben Ihnen, sobald Sie an der Reihe sind.{% else %}Ihr Platz ist bestätigt.{% endif %}`,
  },
  joining: {
    subject: 'So nehmen Sie teil: {{ course.title }}',
    body: `{{ greeting }}

die Hinweise zur Teilnahme am Kurs {{ course.title }} sind neu oder haben sich geändert. Sie finden sie unten.`,
  },
  certificate: {
    subject: 'Ihr Zertifikat: {{ course.title }}',
    body: `{{ greeting }}

herzlichen Glückwunsch zum Abschluss des Kurses {{ course.title }}. Ihr Zertifikat finden Sie im Anhang.

Seine Echtheit lässt sich hier prüfen:
{{ verificationUrl }}`,
  },
  invoice: {
    subject: 'Rechnung {{ money.number }}: {{ course.title }}',
    body: `{{ greeting }}

hier ist die Rechnung {{ money.number }} über {{ money.amount }}. Sie finden sie auch über den Link unten.

{% if payment.due %}Bitte zahlen Sie {{ payment.due }}{% if money.dueOn %} bis {{ money.dueOn }}{% endif %} und geben Sie dabei die Rechnungsnummer an.{% else %}Es ist nichts mehr zu zahlen.{% endif %}`,
  },
  'credit-note': {
    subject: 'Rechnungskorrektur {{ money.number }}: {{ course.title }}',
    body: `{{ greeting }}

hier ist die Rechnungskorrektur {{ money.number }} über {{ money.amount }}. Sie berichtigt eine Rechnung, die wir Ihnen geschickt haben, und ist auch über den Link unten abrufbar.`,
  },
  refund: {
    subject: 'Ihre Erstattung: {{ course.title }}',
    body: `{{ greeting }}

{% if payment.cameLate %}Ihre Zahlung hat uns nach Ablauf der Reservierung erreicht, und es war kein Platz mehr frei. Wir{% else %}wir{% endif %} haben Ihnen {{ money.amount }} erstattet. Es kann bis zu zehn Werktage dauern, bis das Geld bei Ihnen eingeht.`,
  },
  'payment-reminder': {
    subject: 'Zahlungserinnerung: {{ course.title }}',
    body: `{{ greeting }}

nach unseren Unterlagen sind für den Kurs {{ course.title }} noch {{ payment.due }} offen{% if money.number %}, laut Rechnung {{ money.number }}{% endif %}{% if money.dueOn %}, fällig am {{ money.dueOn }}{% endif %}.

Falls Sie in den letzten Tagen bezahlt haben, betrachten Sie diese E-Mail bitte als gegenstandslos.`,
  },
  'next-date-confirm': {
    subject: 'Bitte bestätigen: nächster Termin für {{ course.title }}',
    body: `Jemand hat {{ organisation }} gebeten, an diese Adresse zu schreiben, sobald {{ course.title }} wieder buchbar ist.

Wenn Sie das nicht waren, müssen Sie nichts tun. Die Anfrage wird dann gelöscht.`,
  },
  'next-date-already': {
    subject: 'Sie stehen auf der Liste: {{ course.title }}',
    body: 'Diese Adresse steht bereits auf der Liste. {{ organisation }} schreibt Ihnen, sobald {{ course.title }} buchbar ist.',
  },
  'next-date': {
    subject: 'Jetzt buchbar: {{ course.title }}',
    body: `Sie haben {{ organisation }} gebeten, Sie über den nächsten Termin für {{ course.title }} zu informieren. Der Termin unten ist jetzt buchbar.

Dies ist die eine E-Mail, um die Sie gebeten haben. Zu weiteren Terminen schreiben wir nur, wenn Sie erneut darum bitten.`,
  },
};
