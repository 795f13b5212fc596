import type { Mails, Messages } from './en.ts';

export const messages: Messages = {
  'site.skip': 'Aller au contenu',
  'site.main': 'Menu principal',
  'site.breadcrumb': 'Fil d’Ariane',
  'site.pages': 'Pages',
  'site.firstPage': 'Première page',
  'site.nextPage': 'Page suivante',
  'site.problem': 'Il y a un problème',
  'site.optional': '(facultatif)',
  'site.courses': 'Cours',
  'site.myBookings': 'Mes réservations',
  'site.language': 'Langue :',
  'site.contact': 'Nous contacter',
  'site.checkCertificate': 'Vérifier un certificat',
  'site.legal.privacy': 'Politique de confidentialité',
  'site.legal.terms': 'Conditions générales',
  'site.legal.imprint': 'Mentions légales',
  'site.allCourses': 'Voir tous les cours',
  'site.findRegistration': 'Retrouver mon inscription',
  'site.error.failed': 'Une erreur s’est produite',
  'site.error.ours': 'Le problème vient de chez nous. Veuillez réessayer. Référence : {reference}',
  'site.error.busy': 'Le site est très sollicité. Veuillez réessayer dans un instant. Référence : {reference}',
  'site.error.noRegistration': 'Ce lien ne mène à aucune inscription',
  'site.error.noRegistrationLead':
    'Il en manque peut-être une partie. Copiez le lien entier depuis votre e-mail, ou demandez un nouvel envoi.',
  'site.error.noPage': 'Page introuvable',
  'site.error.noPageLead': 'L’adresse est peut-être mal saisie, ou la page a été retirée.',
  'site.error.refused': 'Cela n’a pas fonctionné',
  'site.error.invalid':
    'Un élément de l’adresse ou du formulaire n’est pas valide. Revenez en arrière, vérifiez-le et réessayez.',
  'site.error.forbidden': 'Ce lien ne le permet pas. Utilisez le lien de notre dernier e-mail.',
  'site.error.conflict':
    'Ce n’est plus possible. Revenez en arrière et rechargez la page pour voir la situation actuelle.',
  'site.error.tooLarge': 'Votre saisie est trop longue. Revenez en arrière et raccourcissez-la.',
  'site.error.tooMany': 'Il y a eu trop de tentatives. Veuillez réessayer plus tard.',

  'catalog.sessions': '{count, plural, one {# séance} other {# séances}} :',
  'catalog.sessionsFrom': '{count, plural, one {# séance} other {# séances}} à partir du',
  'catalog.seatsLeft': '{count, plural, one {# place libre} other {# places libres}}',
  'catalog.prospect.wait-list': 'Liste d’attente ouverte',
  'catalog.prospect.full': 'Complet',
  'catalog.prospect.not-yet': 'Pas encore ouvert',
  'catalog.prospect.closed': 'Fermé',
  'catalog.prospect.called-off': 'Annulé',
  'catalog.prospect.partners-only': 'Via nos partenaires',
  'catalog.lead': 'Choisissez une date et inscrivez-vous en une étape, sans créer de compte.',
  'catalog.searchLabel': 'Sujet ou lieu',
  'catalog.search': 'Chercher',
  'catalog.filters': 'Filtres',
  'catalog.filtersOn': 'Filtres ({count, number})',
  'catalog.filter.month': 'Mois',
  'catalog.filter.category': 'Catégorie',
  'catalog.filter.place': 'Lieu',
  'catalog.filter.online': 'En ligne',
  'catalog.filter.free': 'Places libres',
  'catalog.any.month': 'Tous les mois',
  'catalog.any.category': 'Toutes',
  'catalog.any.place': 'Tous les lieux',
  'catalog.apply': 'Appliquer',
  'catalog.matching': 'Cours pour « {q} »',
  'catalog.found': '{count, plural, one {# cours} other {# cours}}.',
  'catalog.foundFor': '{count, plural, one {# cours} other {# cours}} pour « {q} ».',
  'catalog.noMatch': 'Aucun cours ne correspond à ces filtres',
  'catalog.noMatchFor': 'Aucun cours ne correspond à « {q} »',
  'catalog.tryLess': 'Essayez avec moins de mots ou de filtres.',
  'catalog.empty': 'Aucun cours pour le moment',
  'catalog.lookAgain': 'Revenez bientôt.',
  'catalog.allDates': 'Toutes les dates',
  'catalog.ofCourse': 'pour {title}',
  'catalog.allCourses': 'Tous les cours',
  'catalog.dates': 'Dates',
  'catalog.seeDates': 'Voir les dates',
  'catalog.noDates': 'Aucune date n’est encore prévue',
  'catalog.noMoreDates': 'Pas d’autres dates',
  'catalog.with': 'Avec {names}',
  'catalog.early': 'jusqu’au {date}, puis {price}',
  'catalog.action.seat': 'S’inscrire',
  'catalog.action.wait-list': 'Rejoindre la liste d’attente',
  'catalog.action.details': 'Détails',

  'booking.error-title': 'Erreur\u00a0: {title}',
  'booking.when': 'Quand',
  'booking.where': 'Où',
  'booking.seats': 'Places',
  'booking.name': 'Nom',
  'booking.email': 'Adresse e-mail',
  'booking.booked-by': 'Réservé par',
  'booking.number': 'Numéro de confirmation',
  'booking.yes': 'Oui',
  'booking.no': 'Non',
  'booking.how-to-join': 'Comment participer',
  'booking.other-dates': 'Voir d’autres dates',
  'booking.all-courses': 'Toutes les formations',
  'booking.opens': 'Ouverture des inscriptions',
  'booking.register-by': 'Inscription avant le',
  'booking.cancel-by': 'Annulation avant le',
  'booking.obstacle.full': 'Toutes les places sont prises, et aucune liste d’attente n’est ouverte',
  'booking.obstacle.not-yet': 'Les inscriptions ne sont pas encore ouvertes',
  'booking.obstacle.closed': 'Les inscriptions sont closes',
  'booking.obstacle.called-off': 'Cette session a été annulée',
  'booking.obstacle.partners-only': 'Cette session se réserve uniquement auprès de nos partenaires',
  'booking.form.title': 'Inscription\u00a0: {course}',
  'booking.form.heading': 'Inscription',
  'booking.form.register': 'S’inscrire',
  'booking.form.wait': 'Rejoindre la liste d’attente',
  'booking.form.full':
    '{count, plural, =0 {Toutes les places sont prises.} one {Toutes les places sont prises et # personne attend.} other {Toutes les places sont prises et # personnes attendent.}} Les places libérées sont attribuées dans l’ordre de la liste, et nous vous écrivons quand vient votre tour.',
  'booking.form.for-others': 'Réserver pour quelqu’un d’autre ou pour plusieurs personnes',
  'booking.form.name-hint': 'Tel qu’il doit figurer sur un certificat',
  'booking.form.email-hint': 'Nous y envoyons votre confirmation',
  'booking.form.their-email-hint': 'Avec une adresse, la personne reçoit son propre e-mail et son propre lien',
  'booking.form.required': 'Obligatoire',
  'booking.form.choose': 'Choisir…',
  'booking.form.terms': 'J’accepte les conditions générales',
  'booking.form.read-terms': 'Les lire dans un nouvel onglet',
  'booking.refused.nothing-made': 'Aucune inscription n’a été effectuée.',
  'booking.refused.already-registered':
    'Cette adresse est déjà inscrite à cette session. Votre lien figure dans notre e-mail\u00a0; nous le renvoyons, sauf si nous venons de le faire.',
  'booking.refused.sent-before':
    'Ce formulaire a déjà été envoyé avec d’autres informations. Consultez vos e-mails ou renvoyez-le.',
  'booking.refused.try-again': 'L’inscription n’a pas pu aboutir. Veuillez renvoyer le formulaire.',
  'booking.refused.incomplete': 'Le formulaire était incomplet. Veuillez le renvoyer.',
  'booking.refused.one-registered': 'L’une de ces personnes est déjà inscrite.',
  'booking.refused.some-must-wait':
    'Il n’y a pas assez de places pour tout le monde\u00a0: personne n’est encore inscrit. Inscrivez moins de personnes, ou mettez les autres en attente.',
  'booking.refused.no-room':
    'Il n’y a pas de place pour tout le monde\u00a0: personne n’est encore inscrit. Inscrivez moins de personnes, ou choisissez une autre date.',
  'booking.refused.person-registered': 'Cette personne est déjà inscrite à cette session.',
  'booking.refused.unchangeable': 'Cette inscription ne peut plus être modifiée ici.',
  'booking.field.your-name': 'Saisissez votre nom',
  'booking.field.their-name': 'Saisissez le nom de la personne',
  'booking.field.your-email': 'Saisissez votre adresse e-mail',
  'booking.field.not-an-address': 'Doit être une seule adresse, comme ada@example.com, sans accents avant le @',
  'booking.field.too-long': 'Ne doit pas dépasser {max, number} caractères',
  'booking.field.not-plain': 'Ne doit pas contenir de caractères de contrôle',
  'booking.field.unanswered': '«\u00a0{label}\u00a0» demande une réponse',
  'booking.field.unticked': '«\u00a0{label}\u00a0» doit être coché',
  'booking.field.not-a-choice': 'Choix possibles\u00a0: {options}',
  'booking.field.twice': 'Figure deux fois dans cette réservation',
  'booking.field.registered': 'Possède déjà une inscription',
  'booking.field.terms': 'Acceptez les conditions générales pour vous inscrire',
  'booking.check-mail.title': 'Consultez vos e-mails',
  'booking.check-mail.lead':
    'Nous envoyons un lien à l’adresse indiquée. Ouvrez-le vite et confirmez\u00a0: votre place n’est gardée que jusqu’à l’heure mentionnée dans l’e-mail.',
  'booking.check-mail.registered':
    'Si vous aviez déjà une inscription à cette session, elle reste valable et son lien est dans vos e-mails.',
  'booking.check-mail.nothing':
    'Si rien n’arrive d’ici quelques minutes, regardez dans vos indésirables ou écrivez à {contact}. En cas d’erreur dans l’adresse, {link}.',
  'booking.check-mail.again': 'remplissez de nouveau le formulaire',
  'booking.group.title': 'Réserver {course} pour d’autres personnes',
  'booking.group.heading': 'Réserver pour d’autres personnes',
  'booking.group.lead': 'Chaque personne a sa place et son certificat. Vous recevez un seul e-mail pour tout le monde.',
  'booking.group.about-you': 'Vos coordonnées',
  'booking.group.your-name': 'Votre nom',
  'booking.group.your-email': 'Votre adresse e-mail',
  'booking.group.coming-too': 'Si vous participez aussi, ajoutez-vous ci-dessous avec cette adresse',
  'booking.group.person': 'Personne {number, number}',
  'booking.group.add': '{count, plural, one {Ajouter une personne} other {Ajouter # personnes}}',
  'booking.group.limit':
    'Une réservation compte jusqu’à {max, number} personnes. Pour retirer quelqu’un, videz ses champs.',
  'booking.group.split': 'Mettre en liste d’attente les personnes sans place',
  'booking.group.split-hint': 'Les places libres vont aux personnes ci-dessus, dans l’ordre.',
  'booking.group.book': 'Inscrire ces personnes',
  'booking.group.everyone': 'Les personnes de cette réservation',
  'booking.group.another-date': 'Autre date\u00a0: {when}',
  'booking.group.position': 'Numéro {position, number} sur la liste d’attente',
  'booking.group.answer': 'Répondre à la proposition',
  'booking.group.details': 'Détails',
  'booking.group.correct': 'Corriger',
  'booking.group.replace': 'Remplacer',
  'booking.group.cancel': 'Annuler',
  'booking.group.confirm.headline': 'Confirmez votre réservation',
  'booking.group.confirm.detail': 'Nous gardons ces places jusqu’au {until}. Un clic les confirme toutes.',
  'booking.group.confirm.action': 'Confirmer cette réservation',
  'booking.group.reserved.headline': 'Payez pour confirmer votre réservation',
  'booking.group.reserved.detail':
    'Nous gardons les places réservées jusqu’au {until}. Un seul paiement les confirme toutes.',
  'booking.group.pending.headline': 'Votre réservation est en cours de traitement',
  'booking.group.pending.detail':
    'Beaucoup de personnes s’inscrivent en même temps. Votre réservation garde son tour, et nous vous répondrons par e-mail.',
  'booking.group.settled.headline': 'Votre réservation',
  'booking.group.settled.detail': 'Chaque inscription peut être corrigée, cédée, reportée ou annulée séparément.',
  'booking.group.again': 'Réserver de nouveau',
  'booking.group.whole': 'Toute la réservation',
  'booking.group.private':
    'L’adresse de cette page est privée\u00a0: quiconque la connaît peut voir et modifier toute la réservation.',
  'booking.group.others-stay': 'Rien ne change pour les autres personnes de la réservation.',
  'booking.status.pending': 'En cours',
  'booking.status.unverified': 'Adresse non confirmée',
  'booking.status.reserved': 'En attente de paiement',
  'booking.status.confirmed': 'Confirmée',
  'booking.status.waitlisted': 'En liste d’attente',
  'booking.status.offered': 'Place proposée',
  'booking.status.expired': 'Expirée',
  'booking.status.cancelled': 'Annulée',
  'booking.status.completed': 'Terminée',
  'booking.status.refused': 'Refusée',
  'booking.status.lapsed': 'Non confirmée à temps',
  'booking.headline.cancelled': 'Cette inscription est annulée',
  'booking.detail.cancelled': 'Vous n’avez plus de place à cette session.',
  'booking.detail.erased': 'Vos données sont en cours d’effacement.',
  'booking.headline.declined': 'Vous avez refusé la place',
  'booking.detail.declined': 'Elle revient à la personne suivante. Merci de nous avoir prévenus.',
  'booking.detail.called-off': 'Nous sommes désolés\u00a0: la formation n’aura pas lieu à cette date.',
  'booking.headline.refused': 'Nous n’avons pas pu vous inscrire',
  'booking.detail.waitlist-full': 'La dernière place est partie avant que votre demande soit traitée.',
  'booking.detail.not-enough-seats':
    'Quand votre demande a été traitée, il ne restait pas assez de places pour tout le monde.',
  'booking.detail.registration-closed': 'Les inscriptions étaient closes.',
  'booking.headline.unpaid': 'La réservation a expiré',
  'booking.detail.unpaid': 'Elle n’a pas été payée à temps.',
  'booking.headline.lapsed': 'Cette inscription n’a pas été confirmée à temps',
  'booking.detail.lapsed': 'Vous pouvez tout à fait vous réinscrire.',
  'booking.headline.waitlisted': 'Vous êtes en liste d’attente',
  'booking.detail.line-stopped': 'La formation a commencé\u00a0: plus aucune place n’est attribuée.',
  'booking.detail.position': 'numéro {position, number} sur la liste',
  'booking.detail.waitlisted':
    'Vous êtes {place}. Quand une place se libère pour vous, nous la confirmons et vous écrivons.',
  'booking.detail.waitlisted-offer':
    'Vous êtes {place}. Quand une place se libère pour vous, nous la gardons et vous demandons si vous la voulez.',
  'booking.detail.waitlisted-pay':
    'Vous êtes {place}. Quand une place se libère pour vous, nous la gardons et vous envoyons un lien de paiement.',
  'booking.headline.not-yours-to-confirm': 'Cette réservation n’est pas encore confirmée',
  'booking.detail.not-yours-to-confirm':
    'La personne qui a réservé pour vous doit la confirmer avec le lien que nous lui avons envoyé.',
  'booking.headline.unverified': 'Confirmez votre inscription',
  'booking.detail.keeping-place':
    'Toutes les places sont prises. Nous gardons votre rang sur la liste d’attente jusqu’au {until}.',
  'booking.detail.keeping-seat': 'Nous gardons votre place jusqu’au {until}.',
  'booking.headline.answered': 'Nous avons votre réponse',
  'booking.detail.answered':
    'Elle est arrivée à temps, et votre place est assurée. Nous sommes très sollicités et vous écrirons dès qu’elle sera enregistrée.',
  'booking.headline.pending': 'Votre demande est en cours de traitement',
  'booking.detail.pending':
    'Beaucoup de personnes s’inscrivent en même temps. Votre demande garde son tour et est en général traitée en quelques secondes. Nous vous répondrons par e-mail.',
  'booking.headline.reserved': 'Votre place est réservée',
  'booking.detail.reserved': 'Payez avant le {until} pour la confirmer. Ensuite, elle revient à quelqu’un d’autre.',
  'booking.headline.confirmed': 'Votre place est confirmée',
  'booking.detail.confirmed': 'Nous vous écrirons si l’horaire ou le lieu change.',
  'booking.headline.offered': 'Une place s’est libérée pour vous',
  'booking.detail.offered': 'Nous la gardons jusqu’au {until}. Ensuite, elle revient à la personne suivante.',
  'booking.headline.completed': 'Vous avez terminé cette formation',
  'booking.detail.completed': 'Félicitations. Nous vous envoyons aussi votre certificat par e-mail.',
  'booking.headline.expired': 'La proposition a expiré',
  'booking.detail.expired': 'La place n’a pas été acceptée à temps et ne vous est plus réservée.',
  'booking.leave.pending.action': 'Retirer ma demande',
  'booking.leave.pending.question': 'Retirer votre demande\u00a0?',
  'booking.leave.pending.consequence': 'Elle ne sera pas traitée.',
  'booking.leave.pending.keep': 'Garder ma demande',
  'booking.leave.unverified.action': 'Retirer cette inscription',
  'booking.leave.unverified.question': 'Retirer cette inscription\u00a0?',
  'booking.leave.unverified.consequence': 'La place que nous gardons revient à quelqu’un d’autre.',
  'booking.leave.unverified.keep': 'Revenir',
  'booking.leave.reserved.action': 'Renoncer à la place',
  'booking.leave.reserved.question': 'Renoncer à la place réservée\u00a0?',
  'booking.leave.reserved.consequence': 'Elle revient à quelqu’un d’autre.',
  'booking.leave.reserved.keep': 'Garder ma réservation',
  'booking.leave.confirmed.action': 'Annuler mon inscription',
  'booking.leave.confirmed.question': 'Annuler votre inscription\u00a0?',
  'booking.leave.confirmed.consequence':
    'Votre place revient à quelqu’un d’autre. Si vous vous réinscrivez, vous devrez peut-être attendre.',
  'booking.leave.confirmed.keep': 'Garder ma place',
  'booking.leave.waitlisted.action': 'Quitter la liste d’attente',
  'booking.leave.waitlisted.question': 'Quitter la liste d’attente\u00a0?',
  'booking.leave.waitlisted.consequence': 'Vous perdez votre rang. Si vous revenez, vous repartez en fin de liste.',
  'booking.leave.waitlisted.keep': 'Garder mon rang',
  'booking.leave.offered.action': 'Refuser la place',
  'booking.leave.offered.question': 'Refuser la place\u00a0?',
  'booking.leave.offered.consequence': 'Elle revient à la personne suivante, et vous quittez la liste d’attente.',
  'booking.leave.offered.keep': 'Revenir à la proposition',
  'booking.do.accept': 'Accepter la place',
  'booking.do.verify': 'Confirmer mon inscription',
  'booking.do.check': 'Actualiser',
  'booking.do.calendar': 'Ajouter à l’agenda',
  'booking.do.certificate': 'Télécharger le certificat',
  'booking.do.again': 'Se réinscrire',
  'booking.do.correct': 'Corriger ces informations',
  'booking.do.answer': 'Répondre aux questions de cette session',
  'booking.page.yours': 'Votre inscription',
  'booking.page.theirs': 'L’inscription de {name}',
  'booking.page.back': 'Revenir à mon inscription',
  'booking.page.cancel-until': 'Vous pouvez annuler ici une place confirmée jusqu’au {deadline}.',
  'booking.page.cancel-closed':
    'Le délai d’annulation d’une place confirmée a pris fin le {deadline}. Si vous ne pouvez pas venir, écrivez à {contact}.',
  'booking.page.bouncing': 'Nos e-mails ne vous parviennent pas',
  'booking.page.bouncing-advice':
    'Ajoutez cette page à vos favoris, et écrivez à {contact} si l’adresse ci-dessous est erronée.',
  'booking.page.no-address': 'Nous n’avons pas votre adresse e-mail',
  'booking.page.no-address-advice':
    'Nous ne pouvons pas vous écrire. Gardez cette page pour suivre les changements, ou envoyez-nous une adresse à {contact}.',
  'booking.page.questions': 'Nous avons encore des questions à vous poser',
  'booking.page.private':
    'L’adresse de cette page est privée\u00a0: quiconque la connaît peut voir et modifier votre inscription.',
  'booking.news.saving': 'Les informations ont été enregistrées',
  'booking.news.moving': 'L’inscription a été reportée à la date ci-dessous',
  'booking.news.registering-again': 'Cette adresse était déjà inscrite à cette session',
  'booking.news.cancelling': 'Nous avons reçu votre annulation',
  'booking.news.cancelling-detail': 'Elle attend son tour, et nous vous écrirons une fois qu’elle sera effectuée.',
  'booking.failed.changed': 'Quelque chose a changé depuis l’ouverture de la page. Voici où en est votre inscription.',
  'booking.failed.cancellation': 'Rien n’a été annulé',
  'booking.failed.acceptance': 'La place n’a pas pu être acceptée',
  'booking.failed.verification': 'L’inscription n’a pas pu être confirmée',
  'booking.failed.certificate': 'Votre certificat n’est pas prêt',
  'booking.failed.file-advice': 'Nous vous l’envoyons dès que possible. Si cela tarde, écrivez à {contact}.',
  'booking.correct.replace.title': 'Envoyer quelqu’un d’autre à la place de {name}',
  'booking.correct.replace.lead':
    'La nouvelle personne reprend la place ou le rang sur la liste d’attente. Nous n’écrivons pas à la personne remplacée.',
  'booking.correct.theirs.title': 'Corriger les informations de cette personne',
  'booking.correct.theirs.lead': 'La place ou le rang sur la liste d’attente ne change pas.',
  'booking.correct.yours.title': 'Corriger vos informations',
  'booking.correct.yours.lead': 'Votre place ou votre rang ne change pas. Pour changer d’adresse e-mail, écrivez-nous.',
  'booking.correct.save': 'Enregistrer',
  'booking.correct.leave': 'Ne rien changer',
  'booking.move.title': 'Changer de date',
  'booking.move.lead': 'Inscription actuelle de {name}\u00a0: {when}.',
  'booking.move.choose': 'Choisir',
  'booking.move.ask-us': 'Écrivez-nous pour passer à cette date.',
  'booking.move.none': 'Aucune autre date n’est encore prévue',
  'booking.move.keep': 'Garder ma date',
  'booking.move.line-to-line': 'Vous perdez votre rang et repartez en fin de liste d’attente pour la nouvelle date.',
  'booking.move.line-to-seat': 'Vous obtenez une place à la nouvelle date et quittez la liste d’attente de l’ancienne.',
  'booking.move.seat-to-line':
    'La nouvelle date est complète. Vous renoncez dès maintenant à votre place et n’en aurez à aucune des deux dates tant qu’une ne se libère pas. Cela peut ne pas arriver.',
  'booking.move.seat-to-seat': 'Vous obtenez une place à la nouvelle date, et l’ancienne revient à quelqu’un d’autre.',
  'booking.move.give-up-question': 'Renoncer à votre place et attendre pour cette date\u00a0?',
  'booking.move.question': 'Passer à cette date\u00a0?',
  'booking.move.give-up': 'Renoncer à ma place et attendre',
  'booking.move.wait': 'Rejoindre cette liste d’attente',
  'booking.move.action': 'Passer à cette date',
  'booking.move.new-date': 'La nouvelle date',
  'booking.move.ahead': 'Personnes avant vous',
  'booking.move.instead': 'Au lieu de',
  'booking.move.failed': 'Votre date n’a pas été changée',
  'booking.move.offering-full': 'La dernière place à cette date vient de partir.',
  'booking.move.waitlist-full': 'Cette date est complète, tout comme sa liste d’attente.',
  'booking.move.registration-closed': 'Les inscriptions à cette date ne sont pas ouvertes.',
  'booking.move.already-registered': 'Vous avez déjà une inscription à cette date.',
  'booking.move.cancellation-closed': 'Il est trop tard pour changer de date ici. Veuillez nous écrire.',
  'booking.move.forbidden': 'Nous seuls pouvons vous inscrire à cette date. Veuillez nous écrire.',
  'booking.move.price-changed': 'Le prix de cette date a changé depuis l’ouverture de la page.',
  'booking.move.changed': 'Votre inscription a changé depuis l’ouverture de la page.',
  'booking.mine.title': 'Mes réservations',
  'booking.mine.lead':
    'Voici les réservations de {email}. Dans ce navigateur, vous pouvez désormais vous inscrire avec cette adresse sans attendre d’e-mail.',
  'booking.mine.find': 'Trouver une formation',
  'booking.mine.none': 'Cette adresse n’a aucune réservation',
  'booking.mine.coming': 'À venir',
  'booking.mine.past': 'Passées',
  'booking.mine.open': 'Ouvrir',
  'booking.mine.forget': 'M’oublier dans ce navigateur',
  'booking.lost.title': 'Retrouver vos réservations',
  'booking.lost.lead':
    'Nous vous envoyons un lien vers toutes vos réservations, y compris celles faites pour d’autres.',
  'booking.lost.expired': 'Ce lien ne fonctionne plus',
  'booking.lost.expired-detail':
    'Un lien vers vos réservations est valable {days, plural, one {# jour} other {# jours}}. Nous pouvons vous en envoyer un nouveau.',
  'booking.lost.hint': 'Celle utilisée pour votre inscription',
  'booking.lost.send': 'M’envoyer mon lien',
  'booking.lost.invalid': 'Saisissez une adresse e-mail, comme ada@example.com',
  'booking.lost.sent': 'Si cette adresse a une réservation chez nous, le lien est en route.',
  'booking.lost.nothing':
    'Nous envoyons le lien au plus une fois par heure. Si rien n’arrive d’ici quelques minutes, regardez dans vos indésirables, {link} ou écrivez à {contact}.',
  'booking.lost.another': 'essayez une autre adresse',
  'booking.trainers': '{count, plural, one {Animation} other {Animation}}',

  'check.eyebrow': 'Vérification de certificat',
  'check.genuine.title': 'Ce certificat est authentique',
  'check.genuine.lead':
    'Il a été délivré par {organisation}. Vérifiez que l’exemplaire présenté indique la même chose.',
  'check.ask.title': 'Vérifier un certificat',
  'check.ask.lead': 'Saisissez son numéro pour savoir si nous l’avons délivré, et à qui.',
  'check.unknown.title': 'Nous ne pouvons pas authentifier ce certificat',
  'check.unknown.lead': 'Le numéro est peut-être erroné, ou notre trace de ce certificat a été effacée.',
  'check.withdrawn.title': 'Ce certificat a été retiré',
  'check.withdrawn.lead': 'Nous l’avons délivré, mais il n’est plus valable.',
  'check.number': 'Numéro du certificat',
  'check.example': 'Par exemple {number}',
  'check.invalid': 'Saisissez les 16 lettres et chiffres du numéro',
  'check.action': 'Vérifier',
  'check.verified': 'Vérifié',
  'check.completed-by': 'Titulaire',
  'check.held': 'Dates',
  'check.issued': 'Délivré le',

  'pay.price': 'Prix',
  'pay.with-tax': 'TVA de {percent} incluse',
  'pay.early': 'Tarif anticipé jusqu’au {until}. Ensuite, {amount}.',
  'pay.cancelling': 'Annulation',
  'pay.cancel-free': 'Gratuite jusqu’au {deadline}. Ensuite, le prix est dû en totalité.',
  'pay.cancel-fee': 'Coûte {fee} jusqu’au {deadline}. Ensuite, le prix est dû en totalité.',
  'pay.cancel-never': 'Le prix est dû en totalité.',
  'pay.form.method': 'Comment souhaitez-vous payer\u00a0?',
  'pay.form.card': 'Par carte',
  'pay.form.card-hint': 'Nous gardons la place pendant que vous payez par carte à l’étape suivante.',
  'pay.form.invoice': 'Sur facture',
  'pay.form.invoice-hint': 'Nous vous envoyons une facture, pour laquelle il nous faut votre adresse de facturation.',
  'pay.form.billing': 'Informations de facturation',
  'pay.form.billing.name': 'Société ou nom sur la facture',
  'pay.form.billing.name-hint': 'S’il diffère de votre nom',
  'pay.form.billing.address': 'Adresse de facturation',
  'pay.form.billing.taxId': 'Numéro de TVA',
  'pay.form.billing.reference': 'Votre référence',
  'pay.form.billing.reference-hint': 'Par exemple un numéro de commande',
  'pay.form.have-code': 'J’ai un code de réduction',
  'pay.form.code': 'Code de réduction',
  'pay.form.each': '{amount} par personne, avant réduction. Vous payez une seule fois pour tout le monde.',
  'pay.form.book': 'Réserver et payer',
  'pay.form.no-method': 'Choisissez un mode de paiement',
  'pay.form.no-address': 'Saisissez l’adresse de facturation',
  'pay.form.price-changed':
    'Le prix est désormais de {amount}\u00a0: rien n’est encore réservé. Renvoyez le formulaire pour réserver à ce prix.',
  'pay.form.quote': 'Avec le code {code}, une place coûte {amount}',
  'pay.form.quote-advice': 'Rien n’est encore réservé. Renvoyez le formulaire pour réserver à ce prix.',
  'pay.code.unknown': 'Ce code n’existe pas',
  'pay.code.expired': 'Ce code a expiré',
  'pay.code.other-course': 'Ce code n’est pas valable pour cette formation',
  'pay.code.too-few-uses': 'Ce code n’est pas valable pour autant de personnes',
  'pay.code.too-little': 'Avec ce code, le montant est trop faible pour un paiement par carte',
  'pay.code.used-up': 'Ce code est épuisé',
  'pay.fee-stays':
    'Les frais d’annulation de {amount} restent applicables. Ils sont déduits du prix de votre nouvelle place, et retenus si vous n’en prenez aucune.',
  'pay.too-little': 'Ce montant est trop faible pour un paiement par carte. Merci de nous écrire.',
  'pay.waiting-is-free': 'L’attente est gratuite. Vous ne payez que si vous avez une place.',
  'pay.title': 'Paiement',
  'pay.title-for-group': 'Paiement de toute la réservation',
  'pay.discounted': '{listed} avant le code {code}',
  'pay.fee': 'Frais d’annulation',
  'pay.paid': 'Payé',
  'pay.refunded': 'Remboursé',
  'pay.owed-back': 'À vous rembourser',
  'pay.due': 'Reste à payer',
  'pay.processing': 'En cours à votre banque',
  'pay.due-on': 'À payer avant le',
  'pay.bank': 'Virement à',
  'pay.reference': 'Référence du virement',
  'pay.nothing-due': 'Il n’y a rien à payer.',
  'pay.refund-time': 'Le remboursement suit votre mode de paiement et peut prendre quelques jours.',
  'pay.by-booker': 'La facture est adressée à la personne qui a réservé pour vous.',
  'pay.invoice-coming': 'Votre facture arrive par e-mail.',
  'pay.document.invoice': 'Facture {number} (PDF)',
  'pay.document.credit-note': 'Avoir {number} (PDF)',
  'pay.document-not-ready': 'Ce document n’est pas prêt',
  'pay.now': 'Payer {amount} par carte',
  'pay.leaving.title': 'Vers la page de paiement',
  'pay.leaving.lead': 'Vous payez chez Stripe, puis revenez ici. Nous ne voyons jamais votre carte.',
  'pay.leaving.action': 'Continuer vers le paiement',
  'pay.failed': 'Le paiement n’a pas pu démarrer',
  'pay.failed-advice': 'Rien n’a été débité. Réessayez dans un instant, ou écrivez à {contact}.',
  'pay.checking.headline': 'Nous vérifions votre paiement',
  'pay.checking.detail':
    'Cela prend en général quelques secondes. Si vous avez payé, ne payez pas de nouveau\u00a0: nous vous répondrons par e-mail.',
  'pay.processing.headline': 'Votre banque traite le paiement',
  'pay.processing.detail':
    'Cela peut prendre quelques jours. Votre réservation est maintenue, et nous vous répondrons par e-mail.',
  'pay.received.headline': 'Nous avons reçu votre paiement',
  'pay.received.detail': 'Votre réservation est assurée et sera confirmée dans un instant.',
  'pay.after.back': 'Nous vous remboursons {amount}.',
  'pay.after.nothing-back': 'Rien n’est remboursé.',
  'pay.after.due': 'Il vous restera {amount} à payer.',
  'pay.after.pay-first':
    'Il vous restera {amount} à payer par carte. D’ici là, la nouvelle place est seulement réservée et peut expirer.',
  'pay.after.processing': 'Le montant encore en cours à votre banque sera régularisé à réception.',
  'pay.cancel.free': 'L’annulation est gratuite.',
  'pay.cancel.costs': 'L’annulation coûte {amount}.',
  'pay.move.same': 'Le prix ne change pas.',
  'pay.move.dearer': 'Cette date coûte {amount} de plus.',
  'pay.move.cheaper': 'Cette date coûte {amount} de moins.',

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

  'certificate.heading': 'Attestation de formation',
  'certificate.certifies': 'Nous attestons que',
  'certificate.hasCompleted': 'a suivi la formation',
  'certificate.issuedOn': 'Délivrée le',
  'certificate.verifyAt': 'Vérifiez cette attestation sur',

  'invoice.invoice': 'Facture',
  'invoice.creditNote': 'Avoir',
  'invoice.taxId': 'Identifiant fiscal\u00a0: {id}',
  'invoice.number': 'Numéro',
  'invoice.date': 'Date',
  'invoice.dueOn': 'Échéance',
  'invoice.reference': 'Votre référence',
  'invoice.corrects': 'Facture rectifiée',
  'invoice.course': 'Formation',
  'invoice.student': 'Personne inscrite',
  'invoice.fee': 'Frais d’annulation',
  'invoice.taxRate': 'Taux',
  'invoice.net': 'Montant HT',
  'invoice.tax': 'Taxe',
  'invoice.gross': 'Montant TTC',
  'invoice.total': 'Total TTC',
  'invoice.totalCredited': 'Total de l’avoir',
  'invoice.payBy': 'Merci de régler {amount} au plus tard le {date}.',
  'invoice.quote': 'Indiquez {number} dans le libellé de votre virement.',
  'invoice.bank': 'Coordonnées bancaires',
  'invoice.paid': 'Acquittée',
  'invoice.nothingDue': 'Merci. Cette facture a été intégralement réglée.',
  'invoice.lowers': 'Cet avoir réduit la facture {number} de {amount}.',
  'invoice.page': 'Page {page, number} sur {pages, number}',

  'interest.ask.title': 'Me prévenir de la prochaine date',
  'interest.ask.lead':
    'Nous vous envoyons un seul e-mail dès qu’une date est ouverte aux inscriptions. Votre adresse ne sert à rien d’autre.',
  'interest.ask.button': 'Me prévenir',
  'interest.sent':
    'Pour figurer sur la liste, confirmez sous {days, plural, one {# jour} other {# jours}} avec le lien de notre e-mail. Si rien n’arrive, vérifiez vos courriers indésirables ou réessayez demain.',
  'interest.unverified.title': 'Souhaitez-vous connaître la prochaine date ?',
  'interest.unverified':
    'Vous recevrez un e-mail dès que ce cours sera ouvert aux inscriptions. Nous conservons votre adresse à cette fin pendant un an au plus.',
  'interest.unverified.button': 'Oui, me prévenir',
  'interest.waiting.title': 'Vous êtes sur la liste',
  'interest.waiting':
    'Nous vous écrirons dès qu’une date sera ouverte aux inscriptions. Aucune place ne vous est réservée.',
  'interest.told.title': 'Nous vous avons signalé une date',
  'interest.told': 'Nous ne vous écrirons plus au sujet de ce cours, sauf à votre demande.',
  'interest.expired.title': 'Ce lien n’est plus valable',
  'interest.expired': 'Il a expiré, ou l’adresse a été retirée de la liste.',
  'interest.expired.button': 'Refaire la demande',
  'interest.leave.title': 'Quitter la liste ?',
  'interest.leave': 'Nous supprimons votre adresse de la liste de ce cours. Vos réservations restent inchangées.',
  'interest.leave.button': 'Me retirer de la liste',
  'interest.gone.title': 'Vous n’êtes plus sur la liste',
  'interest.gone': 'Nous ne vous écrirons pas au sujet des nouvelles dates de ce cours.',
  'interest.mail.confirm.link': 'Si c’est vous, confirmez sous {days, plural, one {# jour} other {# jours}} :',
  'interest.mail.date.link': 'Aucune place ne vous est réservée. Pour vous inscrire :',
  'interest.mail.leave': 'Pour supprimer dès maintenant votre adresse de cette liste :',

  'feeds.aboutCourse': 'En savoir plus sur ce cours',
  'feeds.calendar': 'Calendrier de ces dates',
};

export const mails: Mails = {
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

{% if payment.cameLate %}Votre paiement nous est parvenu après la fin de la réservation, et il ne restait aucune place. {% endif %}Nous vous avons remboursé {{ money.amount }}. La somme peut mettre jusqu’à dix jours ouvrés à vous parvenir.`,
  },
  'payment-reminder': {
    subject: 'Rappel de paiement : {{ course.title }}',
    body: `{{ greeting }}

Sauf erreur de notre part, il reste {{ payment.due }} à régler pour la formation {{ course.title }}{% if money.number %}, sur la facture {{ money.number }}{% endif %}{% if money.dueOn %}, à échéance du {{ money.dueOn }}{% endif %}.

Si vous avez payé ces derniers jours, merci de ne pas tenir compte de ce message.`,
  },
  'next-date-confirm': {
    subject: 'À confirmer : prochaine date de {{ course.title }}',
    body: `Quelqu’un a demandé à {{ organisation }} d’écrire à cette adresse dès que {{ course.title }} sera ouvert aux inscriptions.

Si ce n’est pas vous, vous n’avez rien à faire. La demande sera supprimée.`,
  },
  'next-date-already': {
    subject: 'Vous êtes sur la liste : {{ course.title }}',
    body: 'Cette adresse figure déjà sur la liste. {{ organisation }} vous écrira dès que {{ course.title }} sera ouvert aux inscriptions.',
  },
  'next-date': {
    subject: 'Inscriptions ouvertes : {{ course.title }}',
    body: `Vous avez demandé à {{ organisation }} de vous signaler la prochaine date de {{ course.title }}. La date ci-dessous est ouverte aux inscriptions.

C’est l’unique e-mail que vous avez demandé. Nous ne signalerons d’autres dates que si vous le redemandez.`,
  },
};
