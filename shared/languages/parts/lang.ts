const en = {
  'mail.greeting': 'Dear {name},',
  'mail.greetingUnnamed': 'Dear student,',
  'mail.unnamed': 'student',
  'mail.plainSubject': 'A message from {organisation}',
  'mail.labelled': '{label}: {value}',
  'mail.confirmation': 'Confirmation',
  'mail.confirmationNumber': 'Confirmation number',
  'mail.course': 'Course',
  'mail.when': 'When',
  'mail.where': 'Where',
  'mail.session': 'Session {number}',
  'mail.toPay': 'To pay',
  'mail.howToJoin': 'How to join',
  'mail.bookedFor': 'Booked for',
  'mail.invitation': 'See the other date and register',
  'mail.open':
    '{status, select, offered {Accept or decline} reserved {Pay now} unverified {Confirm your registration} other {Open your registration}}',
  'mail.yourLink': 'Your registration (keep this link to yourself)',
  'mail.linkIsPrivate': 'Anyone who has this link can see and cancel your registration, so keep it to yourself.',
  'mail.seeBookings': 'See all my bookings',
  'mail.allBookings': 'All your bookings',
  'mail.legal.privacy': 'Privacy notice',
  'mail.legal.terms': 'Terms',
  'mail.legal.imprint': 'Imprint',
  'mail.change.time': 'The time',
  'mail.change.place': 'The place',
  'mail.change.unplanned': 'not planned',
  'mail.change.cancelled': 'cancelled',
  'mail.standing.pending': 'being decided',
  'mail.standing.unverified': 'to be confirmed',
  'mail.standing.reserved': 'has a seat once it is paid',
  'mail.standing.confirmed': 'has a seat',
  'mail.standing.completed': 'has completed the course',
  'mail.standing.waitlisted': 'on the wait list',
  'mail.standing.offered': 'is offered a seat',
  'mail.standing.expired': 'not confirmed in time',
  'mail.standing.cancelled': 'cancelled',
  'mail.standing.refused': 'not registered',
  'mail.limit.subject': 'Your link to register with {organisation}',
  'mail.limit.why':
    'This address has been entered on our site so often today that we have stopped sending the usual mails about it.',
  'mail.limit.link':
    'If that was you, or you want to register now, open this link first. It works for {days, plural, one {# day} other {# days}}, and shows your bookings too:',
  'mail.limit.notYou': 'If it was not you, there is nothing that you need to do.',
  'calendar.waiting': 'Wait list: {title}',
  'calendar.session': '{title} ({number} of {count})',
  'calendar.description': '{organisation}. Confirmation number {number}.',
} as const;

type Translation = Record<keyof typeof en, string>;

const de: Translation = {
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
};

const fr: Translation = {
  'mail.greeting': 'Bonjour {name},',
  'mail.greetingUnnamed': 'Bonjour,',
  'mail.unnamed': 'participant',
  'mail.plainSubject': 'Un message de {organisation}',
  'mail.labelled': '{label} : {value}',
  'mail.confirmation': 'Confirmation',
  'mail.confirmationNumber': 'Numéro de confirmation',
  'mail.course': 'Formation',
  'mail.when': 'Date',
  'mail.where': 'Lieu',
  'mail.session': 'Séance {number}',
  'mail.toPay': 'À payer',
  'mail.howToJoin': 'Accès',
  'mail.bookedFor': 'Réservé pour',
  'mail.invitation': 'Voir l’autre date et s’inscrire',
  'mail.open':
    '{status, select, offered {Accepter ou refuser} reserved {Payer maintenant} unverified {Confirmer votre inscription} other {Ouvrir votre inscription}}',
  'mail.yourLink': 'Votre inscription (gardez ce lien pour vous)',
  'mail.linkIsPrivate':
    'Toute personne disposant de ce lien peut consulter et annuler votre inscription : gardez-le pour vous.',
  'mail.seeBookings': 'Voir toutes mes réservations',
  'mail.allBookings': 'Toutes vos réservations',
  'mail.legal.privacy': 'Confidentialité',
  'mail.legal.terms': 'Conditions générales',
  'mail.legal.imprint': 'Mentions légales',
  'mail.change.time': 'Horaire',
  'mail.change.place': 'Lieu',
  'mail.change.unplanned': 'non prévue',
  'mail.change.cancelled': 'annulée',
  'mail.standing.pending': 'en cours de traitement',
  'mail.standing.unverified': 'à confirmer',
  'mail.standing.reserved': 'aura une place après paiement',
  'mail.standing.confirmed': 'a une place',
  'mail.standing.completed': 'a terminé la formation',
  'mail.standing.waitlisted': 'sur la liste d’attente',
  'mail.standing.offered': 'une place lui est proposée',
  'mail.standing.expired': 'inscription non confirmée à temps',
  'mail.standing.cancelled': 'inscription annulée',
  'mail.standing.refused': 'inscription refusée',
  'mail.limit.subject': 'Votre lien pour vous inscrire auprès de {organisation}',
  'mail.limit.why':
    'Cette adresse a été saisie si souvent sur notre site aujourd’hui que nous avons cessé de lui envoyer les messages habituels.',
  'mail.limit.link':
    'Si c’était vous, ou si vous souhaitez vous inscrire maintenant, ouvrez d’abord ce lien. Il est valable {days, plural, one {# jour} other {# jours}} et affiche aussi vos réservations :',
  'mail.limit.notYou': 'Si ce n’était pas vous, vous n’avez rien à faire.',
  'calendar.waiting': 'Liste d’attente : {title}',
  'calendar.session': '{title} ({number} sur {count})',
  'calendar.description': '{organisation}. Numéro de confirmation {number}.',
};

const es: Translation = {
  'mail.greeting': 'Hola, {name}:',
  'mail.greetingUnnamed': 'Hola:',
  'mail.unnamed': 'participante',
  'mail.plainSubject': 'Un mensaje de {organisation}',
  'mail.labelled': '{label}: {value}',
  'mail.confirmation': 'Confirmación',
  'mail.confirmationNumber': 'Número de confirmación',
  'mail.course': 'Curso',
  'mail.when': 'Cuándo',
  'mail.where': 'Dónde',
  'mail.session': 'Sesión {number}',
  'mail.toPay': 'Por pagar',
  'mail.howToJoin': 'Acceso',
  'mail.bookedFor': 'Reserva para',
  'mail.invitation': 'Ver la otra fecha e inscribirse',
  'mail.open':
    '{status, select, offered {Aceptar o rechazar} reserved {Pagar ahora} unverified {Confirmar su inscripción} other {Abrir su inscripción}}',
  'mail.yourLink': 'Su inscripción (no comparta este enlace)',
  'mail.linkIsPrivate': 'Quien tenga este enlace puede ver y cancelar su inscripción, así que no lo comparta.',
  'mail.seeBookings': 'Ver todas mis reservas',
  'mail.allBookings': 'Todas sus reservas',
  'mail.legal.privacy': 'Privacidad',
  'mail.legal.terms': 'Condiciones',
  'mail.legal.imprint': 'Aviso legal',
  'mail.change.time': 'Horario',
  'mail.change.place': 'Lugar',
  'mail.change.unplanned': 'no prevista',
  'mail.change.cancelled': 'cancelada',
  'mail.standing.pending': 'en trámite',
  'mail.standing.unverified': 'por confirmar',
  'mail.standing.reserved': 'tendrá plaza tras el pago',
  'mail.standing.confirmed': 'tiene plaza',
  'mail.standing.completed': 'ha completado el curso',
  'mail.standing.waitlisted': 'en la lista de espera',
  'mail.standing.offered': 'tiene una oferta de plaza',
  'mail.standing.expired': 'sin confirmar a tiempo',
  'mail.standing.cancelled': 'inscripción cancelada',
  'mail.standing.refused': 'sin inscripción',
  'mail.limit.subject': 'Su enlace para inscribirse en {organisation}',
  'mail.limit.why':
    'Esta dirección se ha introducido hoy tantas veces en nuestro sitio que hemos dejado de enviarle los correos habituales.',
  'mail.limit.link':
    'Si ha sido usted, o si quiere inscribirse ahora, abra primero este enlace. Es válido durante {days, plural, one {# día} other {# días}} y muestra también sus reservas:',
  'mail.limit.notYou': 'Si no ha sido usted, no tiene que hacer nada.',
  'calendar.waiting': 'Lista de espera: {title}',
  'calendar.session': '{title} ({number} de {count})',
  'calendar.description': '{organisation}. Número de confirmación {number}.',
};

const ar: Translation = {
  'mail.greeting': 'مرحبًا {name}،',
  'mail.greetingUnnamed': 'مرحبًا،',
  'mail.unnamed': 'مشارك',
  'mail.plainSubject': 'رسالة من {organisation}',
  'mail.labelled': '{label}: {value}',
  'mail.confirmation': 'رقم التأكيد',
  'mail.confirmationNumber': 'رقم التأكيد',
  'mail.course': 'الدورة',
  'mail.when': 'الموعد',
  'mail.where': 'المكان',
  'mail.session': 'الجلسة {number}',
  'mail.toPay': 'المبلغ المستحق',
  'mail.howToJoin': 'طريقة الانضمام',
  'mail.bookedFor': 'الحجز باسم',
  'mail.invitation': 'عرض الموعد الآخر والتسجيل',
  'mail.open':
    '{status, select, offered {القبول أو الرفض} reserved {الدفع الآن} unverified {تأكيد التسجيل} other {فتح تسجيلك}}',
  'mail.yourLink': 'تسجيلك (يُرجى عدم مشاركة هذا الرابط)',
  'mail.linkIsPrivate': 'يمكن لكل من لديه هذا الرابط الاطلاع على تسجيلك وإلغاؤه، لذا يُرجى عدم مشاركته.',
  'mail.seeBookings': 'عرض كل حجوزاتي',
  'mail.allBookings': 'كل حجوزاتك',
  'mail.legal.privacy': 'إشعار الخصوصية',
  'mail.legal.terms': 'الشروط والأحكام',
  'mail.legal.imprint': 'البيانات القانونية',
  'mail.change.time': 'الموعد',
  'mail.change.place': 'المكان',
  'mail.change.unplanned': 'غير مقرّرة',
  'mail.change.cancelled': 'ملغاة',
  'mail.standing.pending': 'قيد المعالجة',
  'mail.standing.unverified': 'بانتظار التأكيد',
  'mail.standing.reserved': 'المقعد محجوز بانتظار الدفع',
  'mail.standing.confirmed': 'المقعد مؤكَّد',
  'mail.standing.completed': 'تم إتمام الدورة',
  'mail.standing.waitlisted': 'على قائمة الانتظار',
  'mail.standing.offered': 'يوجد مقعد معروض',
  'mail.standing.expired': 'لم يتم التأكيد في الوقت المحدد',
  'mail.standing.cancelled': 'أُلغي التسجيل',
  'mail.standing.refused': 'لم يتم التسجيل',
  'mail.limit.subject': 'رابطك للتسجيل لدى {organisation}',
  'mail.limit.why': 'أُدخل هذا العنوان في موقعنا اليوم مرات كثيرة، فتوقّفنا عن إرسال الرسائل المعتادة إليه.',
  'mail.limit.link':
    'إذا كان ذلك منك، أو أردت التسجيل الآن، يُرجى فتح هذا الرابط أولًا. وهو صالح لمدة {days, plural, one {يوم واحد} two {يومين} few {# أيام} many {# يومًا} other {# يوم}}، ويعرض حجوزاتك أيضًا:',
  'mail.limit.notYou': 'إذا لم يكن ذلك منك، فلا يلزمك أي إجراء.',
  'calendar.waiting': 'قائمة الانتظار: {title}',
  'calendar.session': '{title} ({number} من {count})',
  'calendar.description': '{organisation}. رقم التأكيد {number}.',
};

export const lang = { en, de, fr, es, ar };

/** Liquid, not ICU, because these are where staff start from when they reword a mail. */
const enMails = {
  confirmed: {
    subject: 'Course Registration Confirmation: {{ course.title }}',
    body: `Dear {{ student.name }},

Your seat in {{ course.title }} is confirmed. We look forward to seeing you.
{% if offering.cancelBy %}
If your plans change, you can cancel until {{ offering.cancelBy }}.
{% else %}
If your plans change, please cancel so that someone else can have the seat.
{% endif %}`,
  },
  waitlisted: {
    subject: 'You are on the wait list: {{ course.title }}',
    body: `Dear {{ student.name }},

{{ course.title }} is full, so we have put you on the wait list. You joined at position {{ position }}.

Seats that come free go to the wait list in order. We will write as soon as it is your turn.`,
  },
  refused: {
    subject: 'We could not register you: {{ course.title }}',
    body: `Dear {{ student.name }},

We are sorry: by the time your request for {{ course.title }} came up, {% if registration.code == 'waitlist-full' %}the course and its wait list were full{% elsif registration.code == 'not-enough-seats' %}there were not enough seats for everyone{% else %}registration had closed{% endif %}. You are not registered.`,
  },
  promoted: {
    subject: 'You have moved up and have a seat: {{ course.title }}',
    body: `Dear {{ student.name }},

Good news: you have moved up from the wait list, and your seat in {{ course.title }} is confirmed.

If you no longer want it, please cancel so that the next in line can have it.`,
  },
  offered: {
    subject: 'A seat is yours if you want it: {{ course.title }}',
    body: `Dear {{ student.name }},

A seat in {{ course.title }} has come free and you are next in line.{% if registration.offerExpiresAt %} We are holding it for you until {{ registration.offerExpiresAt }}.{% endif %}

Open your registration to accept or decline. Without an answer, the seat passes to the next in line.`,
  },
  expired: {
    subject: 'Your seat offer has run out: {{ course.title }}',
    body: `Dear {{ student.name }},

{% if registration.code == 'unpaid' %}We held a seat in {{ course.title }} for you, but it was not paid for in time, so it is no longer yours. If a payment still reaches us, you get a seat if one is free, and otherwise your money back.{% else %}We held a seat in {{ course.title }} for you, but the offer ran out before you accepted it. You are no longer on the wait list.{% endif %}`,
  },
  cancelled: {
    subject: 'Registration cancelled: {{ course.title }}',
    body: `Dear {{ student.name }},

{% if registration.code == 'declined' %}You have declined the seat in {{ course.title }}, and are no longer on the wait list.{% else %}Your registration for {{ course.title }} has been cancelled.{% endif %}`,
  },
  changed: {
    subject: 'Time or place changed: {{ course.title }}',
    body: `Dear {{ student.name }},

{{ course.title }} has changed.
{% for change in changes %}
{{ change.what }} was: {{ change.before }}
{{ change.what }} is now: {{ change.after }}
{% endfor %}
Your registration stands. If this does not suit you, you can open it below.`,
  },
  'called-off': {
    subject: 'Called off: {{ course.title }}',
    body: `Dear {{ student.name }},

We are sorry to tell you that {{ course.title }} has been called off. Your registration has been cancelled.
{% if message.body %}
{{ message.body }}
{% endif %}`,
  },
  reminder: {
    subject: 'Reminder: {{ course.title }}',
    body: `Dear {{ student.name }},

{{ course.title }} is coming up, and your seat is ready. See you there.`,
  },
  announcement: {
    subject: '{{ course.title }}: {{ message.subject }}',
    body: `Dear {{ student.name }},

{{ message.body }}`,
  },
  link: {
    subject: 'Your registration link: {{ course.title }}',
    body: `Dear {{ student.name }},

Here is the link to your registration for {{ course.title }}. If you did not ask for it, you can ignore this mail: nothing has changed.`,
  },
  verify: {
    subject: 'Please confirm your registration: {{ course.title }}',
    body: `Dear {{ student.name }},

Your registration for {{ course.title }} is not complete until you confirm it with the link below. We are keeping your place until {{ registration.offerExpiresAt }}.

If you did not register, ignore this mail. The place is then given up, and you will hear no more of it.`,
  },
  reserved: {
    subject: 'Your seat is reserved: {{ course.title }}',
    body: `Dear {{ student.name }},

We are keeping your place in {{ course.title }} until {{ registration.offerExpiresAt }}. It is confirmed once {{ payment.due }} is paid, which you can do with the link below.

If you do not pay, the seat passes to the next in line, and you owe nothing.`,
  },
  booked: {
    subject: 'Your booking: {{ course.title }}',
    body: `Dear {{ student.name }},

Thank you for your booking for {{ course.title }}. Below is where each person stands. With the link you can change or cancel any of them.`,
  },
  moved: {
    subject: 'Your new date: {{ course.title }}',
    body: `Dear {{ student.name }},

Your registration has been moved to the date below, and you no longer hold a place on the earlier one.

{% if registration.status == 'waitlisted' %}That date is full, so you are on its wait list. We will write as soon as it is your turn.{% else %}Your seat is confirmed.{% endif %}`,
  },
  joining: {
    subject: 'How to join: {{ course.title }}',
    body: `Dear {{ student.name }},

The details for joining {{ course.title }} are new or have changed. You find them below.`,
  },
  certificate: {
    subject: 'Your certificate: {{ course.title }}',
    body: `Dear {{ student.name }},

Congratulations on completing {{ course.title }}. Your certificate is attached.

Anyone can check that it is genuine at:
{{ verificationUrl }}`,
  },
  invoice: {
    subject: 'Invoice {{ money.number }}: {{ course.title }}',
    body: `Dear {{ student.name }},

Here is invoice {{ money.number }} for {{ money.amount }}. You also find it with the link below.

{% if payment.due %}Please pay {{ payment.due }}{% if money.dueOn %} by {{ money.dueOn }}{% endif %}, and give the invoice's number.{% else %}There is nothing to pay.{% endif %}`,
  },
  'credit-note': {
    subject: 'Credit note {{ money.number }}: {{ course.title }}',
    body: `Dear {{ student.name }},

Here is credit note {{ money.number }} for {{ money.amount }}. It corrects an invoice that we sent you, and you also find it with the link below.`,
  },
  refund: {
    subject: 'Your refund: {{ course.title }}',
    body: `Dear {{ student.name }},

{% if registration.code == 'unpaid' %}Your payment reached us after the reservation had ended, and no seat was free. {% endif %}We have refunded {{ money.amount }}. It can take up to ten working days to reach you.`,
  },
  'payment-reminder': {
    subject: 'Payment reminder: {{ course.title }}',
    body: `Dear {{ student.name }},

Our records show that {{ payment.due }} is still to be paid for {{ course.title }}{% if money.number %}, on invoice {{ money.number }}{% endif %}{% if money.dueOn %}, due on {{ money.dueOn }}{% endif %}.

If you have paid in the last few days, please ignore this mail.`,
  },
};

type Mails = typeof enMails;

const deMails: Mails = {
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

{% if registration.code == 'unpaid' %}Ihre Zahlung hat uns nach Ablauf der Reservierung erreicht, und es war kein Platz mehr frei. Wir{% else %}wir{% endif %} haben Ihnen {{ money.amount }} erstattet. Es kann bis zu zehn Werktage dauern, bis das Geld bei Ihnen eingeht.`,
  },
  'payment-reminder': {
    subject: 'Zahlungserinnerung: {{ course.title }}',
    body: `{{ greeting }}

nach unseren Unterlagen sind für den Kurs {{ course.title }} noch {{ payment.due }} offen{% if money.number %}, laut Rechnung {{ money.number }}{% endif %}{% if money.dueOn %}, fällig am {{ money.dueOn }}{% endif %}.

Falls Sie in den letzten Tagen bezahlt haben, betrachten Sie diese E-Mail bitte als gegenstandslos.`,
  },
};

const frMails: Mails = {
  confirmed: {
    subject: 'Inscription confirmée : {{ course.title }}',
    body: `{{ greeting }}

Votre place à la formation {{ course.title }} est confirmée. Nous nous réjouissons de vous accueillir.
{% if offering.cancelBy %}
En cas d’empêchement, vous pouvez annuler jusqu’au {{ offering.cancelBy }}.
{% else %}
En cas d’empêchement, merci d’annuler afin qu’une autre personne puisse profiter de la place.
{% endif %}`,
  },
  waitlisted: {
    subject: 'Vous êtes sur la liste d’attente : {{ course.title }}',
    body: `{{ greeting }}

La formation {{ course.title }} est complète : nous avons donc ajouté votre nom à la liste d’attente, en position {{ position }}.

Les places libérées sont attribuées dans l’ordre de la liste. Nous vous écrirons dès que ce sera votre tour.`,
  },
  refused: {
    subject: 'Votre inscription n’a pas abouti : {{ course.title }}',
    body: `{{ greeting }}

Nous sommes désolés : lorsque votre demande pour la formation {{ course.title }} a été traitée, {% if registration.code == 'waitlist-full' %}la formation et sa liste d’attente étaient complètes{% elsif registration.code == 'not-enough-seats' %}il ne restait pas assez de places pour tout le monde{% else %}les inscriptions étaient closes{% endif %}. Votre inscription n’a pas été enregistrée.`,
  },
  promoted: {
    subject: 'Vous avez obtenu une place : {{ course.title }}',
    body: `{{ greeting }}

Bonne nouvelle : vous quittez la liste d’attente, et votre place à la formation {{ course.title }} est confirmée.

Si vous n’en voulez plus, merci d’annuler afin que la personne suivante puisse en profiter.`,
  },
  offered: {
    subject: 'Une place vous est proposée : {{ course.title }}',
    body: `{{ greeting }}

Une place s’est libérée à la formation {{ course.title }}, et c’est votre tour.{% if registration.offerExpiresAt %} Nous vous la gardons jusqu’au {{ registration.offerExpiresAt }}.{% endif %}

Ouvrez votre inscription pour l’accepter ou la refuser. Sans réponse, la place ira à la personne suivante.`,
  },
  expired: {
    subject: 'Votre offre de place a expiré : {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'unpaid' %}Nous vous avions réservé une place à la formation {{ course.title }}, mais elle n’a pas été payée à temps et la réservation a pris fin. Si un paiement nous parvient malgré tout, vous obtiendrez une place s’il en reste une, et sinon un remboursement.{% else %}Nous vous avions gardé une place à la formation {{ course.title }}, mais l’offre a expiré avant votre acceptation. Vous n’êtes plus sur la liste d’attente.{% endif %}`,
  },
  cancelled: {
    subject: 'Inscription annulée : {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'declined' %}Vous avez refusé la place à la formation {{ course.title }} et n’êtes plus sur la liste d’attente.{% else %}Votre inscription à la formation {{ course.title }} a été annulée.{% endif %}`,
  },
  changed: {
    subject: 'Changement d’horaire ou de lieu : {{ course.title }}',
    body: `{{ greeting }}

La formation {{ course.title }} a été modifiée.
{% for change in changes %}
{{ change.what }}, auparavant : {{ change.before }}
{{ change.what }}, désormais : {{ change.after }}
{% endfor %}
Votre inscription est maintenue. Si ce changement ne vous convient pas, vous pouvez l’ouvrir ci-dessous.`,
  },
  'called-off': {
    subject: 'Formation annulée : {{ course.title }}',
    body: `{{ greeting }}

Nous avons le regret de vous informer que la formation {{ course.title }} n’aura pas lieu. Votre inscription a été annulée.
{% if message.body %}
{{ message.body }}
{% endif %}`,
  },
  reminder: {
    subject: 'Rappel : {{ course.title }}',
    body: `{{ greeting }}

La formation {{ course.title }} approche, et votre place vous attend. À bientôt !`,
  },
  announcement: {
    subject: '{{ course.title }} : {{ message.subject }}',
    body: `{{ greeting }}

{{ message.body }}`,
  },
  link: {
    subject: 'Le lien de votre inscription : {{ course.title }}',
    body: `{{ greeting }}

Voici le lien de votre inscription à la formation {{ course.title }}. Si vous ne l’avez pas demandé, vous pouvez ignorer ce message : rien n’a changé.`,
  },
  verify: {
    subject: 'Merci de confirmer votre inscription : {{ course.title }}',
    body: `{{ greeting }}

Votre inscription à la formation {{ course.title }} ne sera définitive qu’une fois confirmée avec le lien ci-dessous. Nous gardons votre place jusqu’au {{ registration.offerExpiresAt }}.

Si vous n’êtes pas à l’origine de cette inscription, ignorez ce message. La place sera alors libérée et vous ne recevrez plus rien à ce sujet.`,
  },
  reserved: {
    subject: 'Votre place est réservée : {{ course.title }}',
    body: `{{ greeting }}

Nous gardons votre place à la formation {{ course.title }} jusqu’au {{ registration.offerExpiresAt }}. Elle sera confirmée dès le paiement de {{ payment.due }}, que vous pouvez effectuer avec le lien ci-dessous.

Sans paiement, la place ira à la personne suivante et vous ne devrez rien.`,
  },
  booked: {
    subject: 'Votre réservation : {{ course.title }}',
    body: `{{ greeting }}

Merci de votre réservation pour la formation {{ course.title }}. Vous trouverez ci-dessous la situation de chaque personne. Le lien vous permet de modifier ou d’annuler chaque inscription.`,
  },
  moved: {
    subject: 'Votre nouvelle date : {{ course.title }}',
    body: `{{ greeting }}

Votre inscription a été transférée à la date ci-dessous, et vous n’avez plus de place à la date précédente.

{% if registration.status == 'waitlisted' %}Cette date est complète : vous êtes donc sur sa liste d’attente. Nous vous écrirons dès que ce sera votre tour.{% else %}Votre place est confirmée.{% endif %}`,
  },
  joining: {
    subject: 'Comment participer : {{ course.title }}',
    body: `{{ greeting }}

Les informations d’accès à la formation {{ course.title }} ont été ajoutées ou modifiées. Vous les trouverez ci-dessous.`,
  },
  certificate: {
    subject: 'Votre certificat : {{ course.title }}',
    body: `{{ greeting }}

Félicitations, vous avez terminé la formation {{ course.title }}. Votre certificat est en pièce jointe.

Chacun peut en vérifier l’authenticité à cette adresse :
{{ verificationUrl }}`,
  },
  invoice: {
    subject: 'Facture {{ money.number }} : {{ course.title }}',
    body: `{{ greeting }}

Voici la facture {{ money.number }} d’un montant de {{ money.amount }}. Vous la trouverez aussi avec le lien ci-dessous.

{% if payment.due %}Merci de régler {{ payment.due }}{% if money.dueOn %} au plus tard le {{ money.dueOn }}{% endif %}, en indiquant le numéro de la facture.{% else %}Il ne reste rien à payer.{% endif %}`,
  },
  'credit-note': {
    subject: 'Avoir {{ money.number }} : {{ course.title }}',
    body: `{{ greeting }}

Voici l’avoir {{ money.number }} d’un montant de {{ money.amount }}. Il corrige une facture que nous vous avons envoyée, et vous le trouverez aussi avec le lien ci-dessous.`,
  },
  refund: {
    subject: 'Votre remboursement : {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'unpaid' %}Votre paiement nous est parvenu après la fin de la réservation, et il ne restait aucune place. {% endif %}Nous vous avons remboursé {{ money.amount }}. La somme peut mettre jusqu’à dix jours ouvrés à vous parvenir.`,
  },
  'payment-reminder': {
    subject: 'Rappel de paiement : {{ course.title }}',
    body: `{{ greeting }}

Sauf erreur de notre part, il reste {{ payment.due }} à régler pour la formation {{ course.title }}{% if money.number %}, sur la facture {{ money.number }}{% endif %}{% if money.dueOn %}, à échéance du {{ money.dueOn }}{% endif %}.

Si vous avez payé ces derniers jours, merci de ne pas tenir compte de ce message.`,
  },
};

const esMails: Mails = {
  confirmed: {
    subject: 'Inscripción confirmada: {{ course.title }}',
    body: `{{ greeting }}

Su plaza en el curso {{ course.title }} está confirmada. Le esperamos.
{% if offering.cancelBy %}
Si cambian sus planes, puede cancelar hasta el {{ offering.cancelBy }}.
{% else %}
Si cambian sus planes, le rogamos que cancele para que otra persona pueda ocupar la plaza.
{% endif %}`,
  },
  waitlisted: {
    subject: 'Está en la lista de espera: {{ course.title }}',
    body: `{{ greeting }}

El curso {{ course.title }} está completo, así que hemos añadido su nombre a la lista de espera, en la posición {{ position }}.

Las plazas que quedan libres se asignan por orden de lista. Le escribiremos en cuanto llegue su turno.`,
  },
  refused: {
    subject: 'No hemos podido realizar su inscripción: {{ course.title }}',
    body: `{{ greeting }}

Lo sentimos: cuando llegó el turno de su solicitud para el curso {{ course.title }}, {% if registration.code == 'waitlist-full' %}el curso y su lista de espera estaban completos{% elsif registration.code == 'not-enough-seats' %}no había plazas suficientes para todos{% else %}el plazo de inscripción se había cerrado{% endif %}. La inscripción no se ha realizado.`,
  },
  promoted: {
    subject: 'Ya tiene plaza: {{ course.title }}',
    body: `{{ greeting }}

Buenas noticias: ha salido de la lista de espera y su plaza en el curso {{ course.title }} está confirmada.

Si ya no la quiere, le rogamos que cancele para que pase a la siguiente persona.`,
  },
  offered: {
    subject: 'Hay una plaza para usted: {{ course.title }}',
    body: `{{ greeting }}

Ha quedado libre una plaza en el curso {{ course.title }} y es su turno.{% if registration.offerExpiresAt %} Se la guardamos hasta el {{ registration.offerExpiresAt }}.{% endif %}

Abra su inscripción para aceptarla o rechazarla. Si no responde, la plaza pasará a la siguiente persona.`,
  },
  expired: {
    subject: 'Su oferta de plaza ha caducado: {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'unpaid' %}Le habíamos reservado una plaza en el curso {{ course.title }}, pero no se pagó a tiempo y la reserva ha caducado. Si aún nos llega un pago, tendrá plaza si queda alguna libre y, si no, le devolveremos el dinero.{% else %}Le habíamos guardado una plaza en el curso {{ course.title }}, pero la oferta caducó antes de que la aceptara. Ya no está en la lista de espera.{% endif %}`,
  },
  cancelled: {
    subject: 'Inscripción cancelada: {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'declined' %}Ha rechazado la plaza en el curso {{ course.title }} y ya no está en la lista de espera.{% else %}Su inscripción en el curso {{ course.title }} se ha cancelado.{% endif %}`,
  },
  changed: {
    subject: 'Cambio de horario o de lugar: {{ course.title }}',
    body: `{{ greeting }}

Hay cambios en el curso {{ course.title }}.
{% for change in changes %}
{{ change.what }}, antes: {{ change.before }}
{{ change.what }}, ahora: {{ change.after }}
{% endfor %}
Su inscripción se mantiene. Si el cambio no le conviene, puede abrirla más abajo.`,
  },
  'called-off': {
    subject: 'Curso cancelado: {{ course.title }}',
    body: `{{ greeting }}

Lamentamos comunicarle que el curso {{ course.title }} no se celebrará. Su inscripción se ha cancelado.
{% if message.body %}
{{ message.body }}
{% endif %}`,
  },
  reminder: {
    subject: 'Recordatorio: {{ course.title }}',
    body: `{{ greeting }}

El curso {{ course.title }} empieza pronto y su plaza le espera. ¡Hasta entonces!`,
  },
  announcement: {
    subject: '{{ course.title }}: {{ message.subject }}',
    body: `{{ greeting }}

{{ message.body }}`,
  },
  link: {
    subject: 'El enlace a su inscripción: {{ course.title }}',
    body: `{{ greeting }}

Aquí tiene el enlace a su inscripción en el curso {{ course.title }}. Si no lo ha solicitado, puede ignorar este correo: no ha cambiado nada.`,
  },
  verify: {
    subject: 'Confirme su inscripción: {{ course.title }}',
    body: `{{ greeting }}

Su inscripción en el curso {{ course.title }} no estará completa hasta que la confirme con el enlace de abajo. Le guardamos el sitio hasta el {{ registration.offerExpiresAt }}.

Si no se ha inscrito, ignore este correo. El sitio quedará libre y no volveremos a escribirle al respecto.`,
  },
  reserved: {
    subject: 'Su plaza está reservada: {{ course.title }}',
    body: `{{ greeting }}

Le guardamos la plaza en el curso {{ course.title }} hasta el {{ registration.offerExpiresAt }}. Quedará confirmada en cuanto pague {{ payment.due }}, lo que puede hacer con el enlace de abajo.

Si no paga, la plaza pasará a la siguiente persona y no deberá nada.`,
  },
  booked: {
    subject: 'Su reserva: {{ course.title }}',
    body: `{{ greeting }}

Gracias por su reserva para el curso {{ course.title }}. Más abajo verá la situación de cada persona. Con el enlace puede modificar o cancelar cualquiera de las inscripciones.`,
  },
  moved: {
    subject: 'Su nueva fecha: {{ course.title }}',
    body: `{{ greeting }}

Su inscripción se ha trasladado a la fecha indicada abajo, y ya no tiene sitio en la anterior.

{% if registration.status == 'waitlisted' %}Esa fecha está completa, así que está en su lista de espera. Le escribiremos en cuanto llegue su turno.{% else %}Su plaza está confirmada.{% endif %}`,
  },
  joining: {
    subject: 'Cómo participar: {{ course.title }}',
    body: `{{ greeting }}

Los datos de acceso al curso {{ course.title }} son nuevos o han cambiado. Los encontrará más abajo.`,
  },
  certificate: {
    subject: 'Su certificado: {{ course.title }}',
    body: `{{ greeting }}

Enhorabuena por haber completado el curso {{ course.title }}. Le adjuntamos su certificado.

Cualquier persona puede comprobar su autenticidad en:
{{ verificationUrl }}`,
  },
  invoice: {
    subject: 'Factura {{ money.number }}: {{ course.title }}',
    body: `{{ greeting }}

Aquí tiene la factura {{ money.number }} por importe de {{ money.amount }}. También la encontrará en el enlace de abajo.

{% if payment.due %}Le rogamos que pague {{ payment.due }}{% if money.dueOn %} a más tardar el {{ money.dueOn }}{% endif %} e indique el número de la factura.{% else %}No queda nada por pagar.{% endif %}`,
  },
  'credit-note': {
    subject: 'Factura rectificativa {{ money.number }}: {{ course.title }}',
    body: `{{ greeting }}

Aquí tiene la factura rectificativa {{ money.number }} por importe de {{ money.amount }}. Corrige una factura que le enviamos, y también la encontrará en el enlace de abajo.`,
  },
  refund: {
    subject: 'Su reembolso: {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'unpaid' %}Su pago nos llegó cuando la reserva ya había caducado y no quedaban plazas libres. {% endif %}Le hemos reembolsado {{ money.amount }}. Puede tardar hasta diez días hábiles en llegarle.`,
  },
  'payment-reminder': {
    subject: 'Recordatorio de pago: {{ course.title }}',
    body: `{{ greeting }}

Según nuestros registros, quedan por pagar {{ payment.due }} del curso {{ course.title }}{% if money.number %}, de la factura {{ money.number }}{% endif %}{% if money.dueOn %}, con vencimiento el {{ money.dueOn }}{% endif %}.

Si ha pagado en los últimos días, ignore este correo.`,
  },
};

const arMails: Mails = {
  confirmed: {
    subject: 'تأكيد التسجيل: {{ course.title }}',
    body: `{{ greeting }}

تم تأكيد مقعدك في دورة {{ course.title }}. نتطلع إلى لقائك.
{% if offering.cancelBy %}
إذا تغيّرت خططك، يمكنك الإلغاء حتى {{ offering.cancelBy }}.
{% else %}
إذا تغيّرت خططك، يُرجى الإلغاء ليستفيد شخص آخر من المقعد.
{% endif %}`,
  },
  waitlisted: {
    subject: 'أنت على قائمة الانتظار: {{ course.title }}',
    body: `{{ greeting }}

اكتمل العدد في دورة {{ course.title }}، لذلك أضفناك إلى قائمة الانتظار. كان ترتيبك عند الانضمام {{ position }}.

تُمنح المقاعد الشاغرة بحسب ترتيب القائمة. سنراسلك حالما يحين دورك.`,
  },
  refused: {
    subject: 'تعذّر تسجيلك: {{ course.title }}',
    body: `{{ greeting }}

نأسف، فعندما حان دور طلبك لدورة {{ course.title }} {% if registration.code == 'waitlist-full' %}كانت الدورة وقائمة انتظارها ممتلئتين{% elsif registration.code == 'not-enough-seats' %}لم تكن المقاعد كافية للجميع{% else %}كان باب التسجيل قد أُغلق{% endif %}. لم يتم تسجيلك.`,
  },
  promoted: {
    subject: 'أصبح لك مقعد: {{ course.title }}',
    body: `{{ greeting }}

خبر سارّ: حان دورك في قائمة الانتظار، وتم تأكيد مقعدك في دورة {{ course.title }}.

إذا لم تعد بحاجة إليه، يُرجى الإلغاء ليحصل عليه من يليك في القائمة.`,
  },
  offered: {
    subject: 'مقعد متاح لك: {{ course.title }}',
    body: `{{ greeting }}

شغر مقعد في دورة {{ course.title }} وقد حان دورك.{% if registration.offerExpiresAt %} سنحتفظ به لك حتى {{ registration.offerExpiresAt }}.{% endif %}

يُرجى فتح تسجيلك لقبول المقعد أو رفضه. إن لم يصلنا ردّ، ينتقل المقعد إلى من يليك في القائمة.`,
  },
  expired: {
    subject: 'انتهت مهلة عرض المقعد: {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'unpaid' %}حجزنا لك مقعدًا في دورة {{ course.title }}، لكن رسومه لم تُدفع في الوقت المحدد فانتهى الحجز. إذا وصلتنا دفعة لاحقًا، فسنمنحك مقعدًا إن توفّر، وإلا أعدنا إليك المبلغ.{% else %}احتفظنا لك بمقعد في دورة {{ course.title }}، لكن مهلة العرض انتهت قبل قبوله. لم يعد اسمك على قائمة الانتظار.{% endif %}`,
  },
  cancelled: {
    subject: 'تم إلغاء التسجيل: {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'declined' %}تم تسجيل رفضك للمقعد في دورة {{ course.title }}، ولم يعد اسمك على قائمة الانتظار.{% else %}تم إلغاء تسجيلك في دورة {{ course.title }}.{% endif %}`,
  },
  changed: {
    subject: 'تغيير في الموعد أو المكان: {{ course.title }}',
    body: `{{ greeting }}

طرأ تغيير على دورة {{ course.title }}.
{% for change in changes %}
{{ change.what }} سابقًا: {{ change.before }}
{{ change.what }} الآن: {{ change.after }}
{% endfor %}
ما زال تسجيلك قائمًا. إذا لم يناسبك التغيير، يمكنك فتح تسجيلك أدناه.`,
  },
  'called-off': {
    subject: 'أُلغيت الدورة: {{ course.title }}',
    body: `{{ greeting }}

يؤسفنا إبلاغك بإلغاء دورة {{ course.title }}. وقد أُلغي تسجيلك فيها.
{% if message.body %}
{{ message.body }}
{% endif %}`,
  },
  reminder: {
    subject: 'تذكير: {{ course.title }}',
    body: `{{ greeting }}

اقترب موعد دورة {{ course.title }}، ومقعدك بانتظارك. نراك هناك.`,
  },
  announcement: {
    subject: 'بخصوص {{ course.title }}: {{ message.subject }}',
    body: `{{ greeting }}

{{ message.body }}`,
  },
  link: {
    subject: 'رابط تسجيلك: {{ course.title }}',
    body: `{{ greeting }}

إليك رابط تسجيلك في دورة {{ course.title }}. إذا لم يكن الطلب منك، يمكنك تجاهل هذه الرسالة، فلم يتغيّر شيء.`,
  },
  verify: {
    subject: 'يُرجى تأكيد تسجيلك: {{ course.title }}',
    body: `{{ greeting }}

لن يكتمل تسجيلك في دورة {{ course.title }} إلا بعد تأكيده عبر الرابط أدناه. سنحتفظ بمكانك حتى {{ registration.offerExpiresAt }}.

إذا لم يكن التسجيل منك، يُرجى تجاهل هذه الرسالة. سيُلغى الحجز عندئذ ولن تصلك رسائل أخرى بشأنه.`,
  },
  reserved: {
    subject: 'مقعدك محجوز: {{ course.title }}',
    body: `{{ greeting }}

سنحتفظ بمقعدك في دورة {{ course.title }} حتى {{ registration.offerExpiresAt }}. يتأكد المقعد بعد دفع {{ payment.due }}، ويمكنك الدفع عبر الرابط أدناه.

إن لم يتم الدفع، ينتقل المقعد إلى من يليك ولا يترتّب عليك أي مبلغ.`,
  },
  booked: {
    subject: 'حجزك: {{ course.title }}',
    body: `{{ greeting }}

شكرًا على حجزك في دورة {{ course.title }}. فيما يلي حالة كل شخص، ويمكنك عبر الرابط تعديل أي تسجيل أو إلغاؤه.`,
  },
  moved: {
    subject: 'موعدك الجديد: {{ course.title }}',
    body: `{{ greeting }}

نُقل تسجيلك إلى الموعد المذكور أدناه، ولم يعد لك مكان في الموعد السابق.

{% if registration.status == 'waitlisted' %}اكتمل العدد في هذا الموعد، لذلك أنت على قائمة انتظاره. سنراسلك حالما يحين دورك.{% else %}تم تأكيد مقعدك.{% endif %}`,
  },
  joining: {
    subject: 'طريقة الانضمام: {{ course.title }}',
    body: `{{ greeting }}

أُضيفت تفاصيل الانضمام إلى دورة {{ course.title }} أو تغيّرت، وهي مذكورة أدناه.`,
  },
  certificate: {
    subject: 'شهادتك: {{ course.title }}',
    body: `{{ greeting }}

تهانينا على إتمام دورة {{ course.title }}. شهادتك مرفقة بهذه الرسالة.

يمكن لأي شخص التحقق من صحتها عبر الرابط:
{{ verificationUrl }}`,
  },
  invoice: {
    subject: 'الفاتورة {{ money.number }}: {{ course.title }}',
    body: `{{ greeting }}

إليك الفاتورة {{ money.number }} بمبلغ {{ money.amount }}. وهي متاحة أيضًا عبر الرابط أدناه.

{% if payment.due %}يُرجى دفع {{ payment.due }}{% if money.dueOn %} في موعد أقصاه {{ money.dueOn }}{% endif %}، مع ذكر رقم الفاتورة.{% else %}لا يوجد مبلغ مستحق.{% endif %}`,
  },
  'credit-note': {
    subject: 'إشعار دائن {{ money.number }}: {{ course.title }}',
    body: `{{ greeting }}

إليك الإشعار الدائن {{ money.number }} بمبلغ {{ money.amount }}. وهو يصحّح فاتورة أرسلناها إليك، ومتاح أيضًا عبر الرابط أدناه.`,
  },
  refund: {
    subject: 'استرداد المبلغ: {{ course.title }}',
    body: `{{ greeting }}

{% if registration.code == 'unpaid' %}وصلتنا دفعتك بعد انتهاء الحجز، ولم يكن هناك مقعد شاغر. {% endif %}أعدنا إليك مبلغ {{ money.amount }}. قد يستغرق وصوله عشرة أيام عمل كحدّ أقصى.`,
  },
  'payment-reminder': {
    subject: 'تذكير بالدفع: {{ course.title }}',
    body: `{{ greeting }}

تُظهر سجلاتنا أن مبلغ {{ payment.due }} ما زال مستحقًا عن دورة {{ course.title }}{% if money.number %}، بموجب الفاتورة {{ money.number }}{% endif %}{% if money.dueOn %}، وتاريخ استحقاقه {{ money.dueOn }}{% endif %}.

إذا تم الدفع خلال الأيام القليلة الماضية، يُرجى تجاهل هذه الرسالة.`,
  },
};

export const mails = { en: enMails, de: deMails, fr: frMails, es: esMails, ar: arMails };
