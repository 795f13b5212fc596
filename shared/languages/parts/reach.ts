const en = {
  'interest.ask.title': 'Tell me about the next one',
  'interest.ask.lead': 'We send you one mail as soon as a date can be booked, and use your address for nothing else.',
  'interest.ask.button': 'Tell me',
  'interest.sent':
    'To get on the list, confirm with the link in our mail within {days, plural, one {# day} other {# days}}. If no mail comes, look in your spam folder or try again tomorrow.',
  'interest.unverified.title': 'Shall we tell you about the next date?',
  'interest.unverified':
    'You get one mail when this course can be booked. We keep your address for that for up to a year.',
  'interest.unverified.button': 'Yes, tell me',
  'interest.waiting.title': 'You are on the list',
  'interest.waiting': 'We will write as soon as a date can be booked. This does not reserve a seat.',
  'interest.told.title': 'We have told you about a date',
  'interest.told': 'We will not write about this course again unless you ask.',
  'interest.expired.title': 'This link no longer works',
  'interest.expired': 'It has run out, or the address was taken off the list.',
  'interest.expired.button': 'Ask again',
  'interest.leave.title': 'Leave the list?',
  'interest.leave': 'We delete your address from this course’s list. Your bookings stay as they are.',
  'interest.leave.button': 'Take me off the list',
  'interest.gone.title': 'You are off the list',
  'interest.gone': 'We will not write to you about new dates of this course.',
  'interest.mail.confirm.subject': 'Please confirm: the next date of {title}',
  'interest.mail.confirm': 'Someone asked {organisation} to write to this address when {title} can next be booked.',
  'interest.mail.confirm.link': 'If that was you, confirm within {days, plural, one {# day} other {# days}}:',
  'interest.mail.confirm.notYou': 'If not, you need do nothing. The request is then deleted.',
  'interest.mail.already.subject': 'You are on the list: {title}',
  'interest.mail.already':
    'This address is already on the list. {organisation} will write as soon as {title} can be booked.',
  'interest.mail.date.subject': 'You can book now: {title}',
  'interest.mail.date':
    'You asked {organisation} to tell you about the next date of {title}. This one can now be booked.',
  'interest.mail.date.link': 'No seat is held for you. To register:',
  'interest.mail.date.last':
    'This is the one mail that you asked for. We will not write about further dates unless you ask again.',
  'interest.mail.leave': 'To have your address deleted from this list now:',
  'feeds.aboutCourse': 'More about this course',
  'feeds.calendar': 'Calendar of these dates',
} as const;

type Translation = Record<keyof typeof en, string>;

const de: Translation = {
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
  'interest.mail.confirm.subject': 'Bitte bestätigen: nächster Termin für {title}',
  'interest.mail.confirm':
    'Jemand hat {organisation} gebeten, an diese Adresse zu schreiben, sobald {title} wieder buchbar ist.',
  'interest.mail.confirm.link':
    'Wenn Sie das waren, bestätigen Sie innerhalb von {days, plural, one {# Tag} other {# Tagen}}:',
  'interest.mail.confirm.notYou': 'Andernfalls müssen Sie nichts tun. Die Anfrage wird dann gelöscht.',
  'interest.mail.already.subject': 'Sie stehen auf der Liste: {title}',
  'interest.mail.already':
    'Diese Adresse steht bereits auf der Liste. {organisation} schreibt Ihnen, sobald {title} buchbar ist.',
  'interest.mail.date.subject': 'Jetzt buchbar: {title}',
  'interest.mail.date':
    'Sie haben {organisation} gebeten, Sie über den nächsten Termin für {title} zu informieren. Dieser ist jetzt buchbar.',
  'interest.mail.date.link': 'Für Sie ist kein Platz reserviert. Zur Anmeldung:',
  'interest.mail.date.last':
    'Dies ist die eine E-Mail, um die Sie gebeten haben. Zu weiteren Terminen schreiben wir nur, wenn Sie erneut darum bitten.',
  'interest.mail.leave': 'So löschen Sie Ihre Adresse sofort aus dieser Liste:',
  'feeds.aboutCourse': 'Mehr zu diesem Kurs',
  'feeds.calendar': 'Kalender mit diesen Terminen',
};

const fr: Translation = {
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
  'interest.mail.confirm.subject': 'À confirmer : prochaine date de {title}',
  'interest.mail.confirm':
    'Quelqu’un a demandé à {organisation} d’écrire à cette adresse dès que {title} sera ouvert aux inscriptions.',
  'interest.mail.confirm.link': 'Si c’est vous, confirmez sous {days, plural, one {# jour} other {# jours}} :',
  'interest.mail.confirm.notYou': 'Sinon, vous n’avez rien à faire. La demande sera supprimée.',
  'interest.mail.already.subject': 'Vous êtes sur la liste : {title}',
  'interest.mail.already':
    'Cette adresse figure déjà sur la liste. {organisation} vous écrira dès que {title} sera ouvert aux inscriptions.',
  'interest.mail.date.subject': 'Inscriptions ouvertes : {title}',
  'interest.mail.date':
    'Vous avez demandé à {organisation} de vous signaler la prochaine date de {title}. Celle-ci est ouverte aux inscriptions.',
  'interest.mail.date.link': 'Aucune place ne vous est réservée. Pour vous inscrire :',
  'interest.mail.date.last':
    'C’est l’unique e-mail que vous avez demandé. Nous ne signalerons d’autres dates que si vous le redemandez.',
  'interest.mail.leave': 'Pour supprimer dès maintenant votre adresse de cette liste :',
  'feeds.aboutCourse': 'En savoir plus sur ce cours',
  'feeds.calendar': 'Calendrier de ces dates',
};

const es: Translation = {
  'interest.ask.title': 'Avisarme de la próxima fecha',
  'interest.ask.lead':
    'Le enviaremos un solo correo en cuanto se pueda reservar una fecha. No usaremos su dirección para nada más.',
  'interest.ask.button': 'Avisarme',
  'interest.sent':
    'Para entrar en la lista, confirme con el enlace de nuestro correo en un plazo de {days, plural, one {# día} other {# días}}. Si no le llega, revise la carpeta de correo no deseado o inténtelo mañana.',
  'interest.unverified.title': '¿Quiere que le avisemos de la próxima fecha?',
  'interest.unverified':
    'Recibirá un correo cuando se pueda reservar este curso. Para ello guardamos su dirección durante un año como máximo.',
  'interest.unverified.button': 'Sí, avisarme',
  'interest.waiting.title': 'Ya está en la lista',
  'interest.waiting': 'Le escribiremos en cuanto se pueda reservar una fecha. Esto no le reserva una plaza.',
  'interest.told.title': 'Ya le hemos avisado de una fecha',
  'interest.told': 'No volveremos a escribirle sobre este curso, salvo que nos lo pida.',
  'interest.expired.title': 'Este enlace ya no es válido',
  'interest.expired': 'Ha caducado o la dirección se ha quitado de la lista.',
  'interest.expired.button': 'Volver a solicitarlo',
  'interest.leave.title': '¿Quiere salir de la lista?',
  'interest.leave': 'Borraremos su dirección de la lista de este curso. Sus reservas no cambian.',
  'interest.leave.button': 'Quitarme de la lista',
  'interest.gone.title': 'Ya no está en la lista',
  'interest.gone': 'No le escribiremos sobre nuevas fechas de este curso.',
  'interest.mail.confirm.subject': 'Confirme su solicitud: próxima fecha de {title}',
  'interest.mail.confirm':
    'Alguien ha pedido a {organisation} que escriba a esta dirección cuando se pueda reservar {title}.',
  'interest.mail.confirm.link':
    'Si ha sido usted, confírmelo en un plazo de {days, plural, one {# día} other {# días}}:',
  'interest.mail.confirm.notYou': 'Si no, no tiene que hacer nada. La solicitud se borrará.',
  'interest.mail.already.subject': 'Ya está en la lista: {title}',
  'interest.mail.already':
    'Esta dirección ya está en la lista. {organisation} le escribirá en cuanto se pueda reservar {title}.',
  'interest.mail.date.subject': 'Ya puede reservar: {title}',
  'interest.mail.date': 'Pidió a {organisation} que le avisara de la próxima fecha de {title}. Ya puede reservar esta.',
  'interest.mail.date.link': 'No tiene plaza reservada. Para inscribirse:',
  'interest.mail.date.last':
    'Este es el único correo que pidió. No le avisaremos de más fechas, salvo que vuelva a pedirlo.',
  'interest.mail.leave': 'Para borrar ahora su dirección de esta lista:',
  'feeds.aboutCourse': 'Más sobre este curso',
  'feeds.calendar': 'Calendario de estas fechas',
};

const ar: Translation = {
  'interest.ask.title': 'أبلغوني بالموعد القادم',
  'interest.ask.lead': 'نرسل إليك رسالة واحدة فور إتاحة موعد للحجز، ولا نستخدم عنوانك لأي غرض آخر.',
  'interest.ask.button': 'أبلغوني',
  'interest.sent':
    'للانضمام إلى القائمة، أكّد طلبك عبر الرابط في رسالتنا خلال {days, plural, zero {# يوم} one {يوم واحد} two {يومين} few {# أيام} many {# يومًا} other {# يوم}}. إن لم تصلك رسالة، فتحقق من البريد غير المرغوب فيه أو حاول غدًا.',
  'interest.unverified.title': 'هل نبلغك بالموعد القادم؟',
  'interest.unverified': 'ستصلك رسالة واحدة عندما تُتاح هذه الدورة للحجز. نحتفظ بعنوانك لهذا الغرض مدة أقصاها سنة.',
  'interest.unverified.button': 'نعم، أبلغوني',
  'interest.waiting.title': 'أنت على القائمة',
  'interest.waiting': 'سنراسلك فور إتاحة موعد للحجز. هذا لا يحجز لك مقعدًا.',
  'interest.told.title': 'أبلغناك بموعد',
  'interest.told': 'لن نراسلك بشأن هذه الدورة مجددًا إلا إذا طلبت ذلك.',
  'interest.expired.title': 'لم يعد هذا الرابط صالحًا',
  'interest.expired': 'انتهت صلاحيته، أو أُزيل العنوان من القائمة.',
  'interest.expired.button': 'اطلب مجددًا',
  'interest.leave.title': 'هل تريد مغادرة القائمة؟',
  'interest.leave': 'سنحذف عنوانك من قائمة هذه الدورة. تبقى حجوزاتك كما هي.',
  'interest.leave.button': 'أزيلوني من القائمة',
  'interest.gone.title': 'لم تعد على القائمة',
  'interest.gone': 'لن نراسلك بشأن المواعيد الجديدة لهذه الدورة.',
  'interest.mail.confirm.subject': 'يرجى التأكيد: الموعد القادم لدورة {title}',
  'interest.mail.confirm': 'طلب أحدهم من {organisation} مراسلة هذا العنوان عند إتاحة دورة {title} للحجز.',
  'interest.mail.confirm.link':
    'إن كنت صاحب الطلب، فأكّده خلال {days, plural, zero {# يوم} one {يوم واحد} two {يومين} few {# أيام} many {# يومًا} other {# يوم}}:',
  'interest.mail.confirm.notYou': 'وإلا فلا يلزمك فعل شيء، وسيُحذف الطلب.',
  'interest.mail.already.subject': 'أنت على القائمة: {title}',
  'interest.mail.already':
    'هذا العنوان مدرج في القائمة بالفعل. ستصلك رسالة من {organisation} فور إتاحة دورة {title} للحجز.',
  'interest.mail.date.subject': 'الحجز متاح الآن: {title}',
  'interest.mail.date': 'طلبت من {organisation} إبلاغك بالموعد القادم لدورة {title}. هذا الموعد متاح للحجز الآن.',
  'interest.mail.date.link': 'لم يُحجز لك مقعد. للتسجيل:',
  'interest.mail.date.last': 'هذه هي الرسالة الوحيدة التي طلبتها. لن نراسلك بشأن مواعيد أخرى إلا إذا طلبت ذلك مجددًا.',
  'interest.mail.leave': 'لحذف عنوانك من هذه القائمة الآن:',
  'feeds.aboutCourse': 'المزيد عن هذه الدورة',
  'feeds.calendar': 'تقويم هذه المواعيد',
};

export const reach = { en, de, fr, es, ar };
