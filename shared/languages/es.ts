import type { Mails, Messages } from './en.ts';

export const messages: Messages = {
  'site.skip': 'Saltar al contenido',
  'site.main': 'Menú principal',
  'site.breadcrumb': 'Ruta de navegación',
  'site.pages': 'Páginas',
  'site.firstPage': 'Primera página',
  'site.nextPage': 'Página siguiente',
  'site.problem': 'Hay un problema',
  'site.optional': '(opcional)',
  'site.courses': 'Cursos',
  'site.myBookings': 'Mis reservas',
  'site.language': 'Idioma:',
  'site.contact': 'Contacto',
  'site.checkCertificate': 'Comprobar un certificado',
  'site.legal.privacy': 'Política de privacidad',
  'site.legal.terms': 'Condiciones',
  'site.legal.imprint': 'Aviso legal',
  'site.allCourses': 'Ver todos los cursos',
  'site.findRegistration': 'Buscar mi inscripción',
  'site.error.failed': 'Algo ha salido mal',
  'site.error.ours': 'El fallo es nuestro. Inténtelo de nuevo. Referencia: {reference}',
  'site.error.busy': 'Hay mucha demanda en este momento. Inténtelo de nuevo en un instante. Referencia: {reference}',
  'site.error.noRegistration': 'Este enlace no abre ninguna inscripción',
  'site.error.noRegistrationLead':
    'Puede que falte una parte. Copie el enlace completo de su correo o pida que se lo enviemos de nuevo.',
  'site.error.noPage': 'Página no encontrada',
  'site.error.noPageLead': 'Puede que la dirección esté mal escrita o que la página se haya retirado.',
  'site.error.refused': 'No ha funcionado',
  'site.error.invalid':
    'Algo en la dirección o en el formulario no es válido. Vuelva atrás, revíselo e inténtelo de nuevo.',
  'site.error.forbidden': 'Este enlace no lo permite. Use el enlace de nuestro último correo.',
  'site.error.conflict': 'Ya no es posible. Vuelva atrás y recargue la página para ver la situación actual.',
  'site.error.tooLarge': 'Lo que ha enviado es demasiado largo. Vuelva atrás y acórtelo.',
  'site.error.tooMany': 'Ha habido demasiados intentos. Inténtelo de nuevo más tarde.',

  'catalog.sessions': '{count, plural, one {# sesión} other {# sesiones}}:',
  'catalog.sessionsFrom': '{count, plural, one {# sesión} other {# sesiones}} desde el',
  'catalog.seatsLeft': '{count, plural, one {# plaza libre} other {# plazas libres}}',
  'catalog.prospect.wait-list': 'Lista de espera abierta',
  'catalog.prospect.full': 'Completo',
  'catalog.prospect.not-yet': 'Aún no abierto',
  'catalog.prospect.closed': 'Cerrado',
  'catalog.prospect.called-off': 'Cancelado',
  'catalog.prospect.partners-only': 'A través de socios',
  'catalog.lead': 'Elija una fecha e inscríbase en un solo paso. No necesita una cuenta.',
  'catalog.searchLabel': 'Tema o lugar',
  'catalog.search': 'Buscar',
  'catalog.filters': 'Filtros',
  'catalog.filtersOn': 'Filtros ({count, number})',
  'catalog.filter.month': 'Mes',
  'catalog.filter.category': 'Categoría',
  'catalog.filter.place': 'Lugar',
  'catalog.filter.online': 'En línea',
  'catalog.filter.free': 'Plazas libres',
  'catalog.any.month': 'Todos los meses',
  'catalog.any.category': 'Todas',
  'catalog.any.place': 'Todos los lugares',
  'catalog.apply': 'Aplicar',
  'catalog.matching': 'Cursos para «{q}»',
  'catalog.found': '{count, plural, one {# curso} other {# cursos}}.',
  'catalog.foundFor': '{count, plural, one {# curso} other {# cursos}} para «{q}».',
  'catalog.noMatch': 'Ningún curso coincide con estos filtros',
  'catalog.noMatchFor': 'Ningún curso coincide con «{q}»',
  'catalog.tryLess': 'Pruebe con menos palabras o filtros.',
  'catalog.empty': 'No hay cursos por ahora',
  'catalog.lookAgain': 'Vuelva a consultar pronto.',
  'catalog.allDates': 'Todas las fechas',
  'catalog.ofCourse': 'de {title}',
  'catalog.allCourses': 'Todos los cursos',
  'catalog.dates': 'Fechas',
  'catalog.seeDates': 'Ver las fechas',
  'catalog.noDates': 'Aún no hay fechas previstas',
  'catalog.noMoreDates': 'No hay más fechas',
  'catalog.with': 'Con {names}',
  'catalog.early': 'hasta el {date}, después {price}',
  'catalog.action.seat': 'Inscribirse',
  'catalog.action.wait-list': 'Unirse a la lista de espera',
  'catalog.action.details': 'Detalles',

  'booking.error-title': 'Error: {title}',
  'booking.when': 'Cuándo',
  'booking.where': 'Dónde',
  'booking.seats': 'Plazas',
  'booking.name': 'Nombre',
  'booking.email': 'Correo electrónico',
  'booking.booked-by': 'Reservado por',
  'booking.number': 'Número de confirmación',
  'booking.yes': 'Sí',
  'booking.no': 'No',
  'booking.how-to-join': 'Cómo participar',
  'booking.other-dates': 'Ver otras fechas',
  'booking.all-courses': 'Todos los cursos',
  'booking.opens': 'Apertura de la inscripción',
  'booking.register-by': 'Inscripción hasta',
  'booking.cancel-by': 'Cancelación hasta',
  'booking.obstacle.full': 'No quedan plazas ni hay sitio en la lista de espera',
  'booking.obstacle.not-yet': 'La inscripción aún no está abierta',
  'booking.obstacle.closed': 'La inscripción está cerrada',
  'booking.obstacle.called-off': 'Esta convocatoria se ha suspendido',
  'booking.obstacle.partners-only': 'Esta convocatoria solo se reserva a través de nuestros colaboradores',
  'booking.form.title': 'Inscripción: {course}',
  'booking.form.heading': 'Inscripción',
  'booking.form.register': 'Inscribirme',
  'booking.form.wait': 'Apuntarme a la lista de espera',
  'booking.form.full':
    '{count, plural, =0 {No quedan plazas.} one {No quedan plazas y hay # persona en espera.} other {No quedan plazas y hay # personas en espera.}} Las que se liberan se asignan por orden de la lista, y le escribiremos cuando sea su turno.',
  'booking.form.for-others': 'Reservar para otra persona o para varias',
  'booking.form.name-hint': 'Tal como debe figurar en un certificado',
  'booking.form.email-hint': 'Aquí le enviaremos la confirmación',
  'booking.form.their-email-hint': 'Con una dirección, la persona recibe su propio correo y su enlace',
  'booking.form.required': 'Obligatorio',
  'booking.form.choose': 'Elija…',
  'booking.form.terms': 'Acepto las condiciones generales',
  'booking.form.read-terms': 'Leerlas en una pestaña nueva',
  'booking.refused.nothing-made': 'No se ha realizado ninguna inscripción.',
  'booking.refused.already-registered':
    'Esta dirección ya está inscrita en esta convocatoria. Su enlace está en nuestro correo; se lo reenviamos si no acabamos de hacerlo.',
  'booking.refused.sent-before': 'Este formulario ya se envió con otros datos. Revise su correo o envíelo de nuevo.',
  'booking.refused.try-again': 'No hemos podido inscribirle ahora. Envíe el formulario de nuevo.',
  'booking.refused.incomplete': 'El formulario estaba incompleto. Envíelo de nuevo.',
  'booking.refused.one-registered': 'Una de estas personas ya está inscrita.',
  'booking.refused.some-must-wait':
    'No hay plazas para todos, así que aún no se ha inscrito a nadie. Reserve para menos personas o deje al resto en espera.',
  'booking.refused.no-room':
    'No hay sitio para todos, así que aún no se ha inscrito a nadie. Reserve para menos personas o elija otra fecha.',
  'booking.refused.person-registered': 'Esta persona ya está inscrita en esta convocatoria.',
  'booking.refused.unchangeable': 'Esta inscripción ya no se puede modificar aquí.',
  'booking.field.your-name': 'Escriba su nombre',
  'booking.field.their-name': 'Escriba el nombre de la persona',
  'booking.field.your-email': 'Escriba su correo electrónico',
  'booking.field.not-an-address': 'Debe ser una sola dirección, como ada@example.com, sin tildes antes de la @',
  'booking.field.too-long': 'No debe superar los {max, number} caracteres',
  'booking.field.not-plain': 'No debe contener caracteres de control',
  'booking.field.unanswered': '«{label}» necesita una respuesta',
  'booking.field.unticked': 'Debe marcar «{label}»',
  'booking.field.not-a-choice': 'Las opciones son: {options}',
  'booking.field.twice': 'Figura dos veces en esta reserva',
  'booking.field.registered': 'Ya tiene una inscripción',
  'booking.field.terms': 'Acepte las condiciones generales para inscribirse',
  'booking.check-mail.title': 'Revise su correo',
  'booking.check-mail.lead':
    'Estamos enviando un enlace a la dirección indicada. Ábralo pronto y confirme: solo guardamos su plaza hasta la hora que indica el correo.',
  'booking.check-mail.registered':
    'Si ya se había inscrito en esta convocatoria, su inscripción sigue vigente y el enlace está en su correo.',
  'booking.check-mail.nothing':
    'Si no llega nada en unos minutos, mire en el correo no deseado o escriba a {contact}. Si se equivocó de dirección, {link}.',
  'booking.check-mail.again': 'rellene de nuevo el formulario',
  'booking.group.title': 'Reservar {course} para otras personas',
  'booking.group.heading': 'Reservar para otras personas',
  'booking.group.lead': 'Cada persona tiene su plaza y su certificado. Usted recibe un solo correo sobre todas.',
  'booking.group.about-you': 'Sus datos',
  'booking.group.your-name': 'Su nombre',
  'booking.group.your-email': 'Su correo electrónico',
  'booking.group.coming-too': 'Si usted también asiste, añádase abajo con esta dirección',
  'booking.group.person': 'Persona {number, number}',
  'booking.group.add': '{count, plural, one {Añadir una persona} other {Añadir # personas}}',
  'booking.group.limit': 'Una reserva admite hasta {max, number} personas. Para quitar a alguien, vacíe sus campos.',
  'booking.group.split': 'Poner en lista de espera a quienes no tengan plaza',
  'booking.group.split-hint': 'Las plazas libres se asignan a las personas de arriba, por orden.',
  'booking.group.book': 'Inscribir a estas personas',
  'booking.group.everyone': 'Las personas de esta reserva',
  'booking.group.another-date': 'Otra fecha: {when}',
  'booking.group.position': 'Número {position, number} en la lista de espera',
  'booking.group.answer': 'Responder a la oferta',
  'booking.group.details': 'Detalles',
  'booking.group.correct': 'Corregir',
  'booking.group.replace': 'Sustituir',
  'booking.group.cancel': 'Cancelar',
  'booking.group.confirm.headline': 'Confirme su reserva',
  'booking.group.confirm.detail': 'Guardamos estas plazas hasta el {until}. Un clic las confirma todas.',
  'booking.group.confirm.action': 'Confirmar esta reserva',
  'booking.group.reserved.headline': 'Pague para confirmar su reserva',
  'booking.group.reserved.detail': 'Guardamos las plazas reservadas hasta el {until}. Un solo pago las confirma todas.',
  'booking.group.pending.headline': 'Su reserva está pendiente',
  'booking.group.pending.detail':
    'Muchas personas se están inscribiendo a la vez. Su reserva conserva el turno y le responderemos por correo.',
  'booking.group.settled.headline': 'Su reserva',
  'booking.group.settled.detail':
    'Cada inscripción se puede corregir, ceder, cambiar de fecha o cancelar por separado.',
  'booking.group.again': 'Reservar de nuevo',
  'booking.group.whole': 'Toda la reserva',
  'booking.group.private':
    'La dirección de esta página es privada: quien la tenga puede ver y modificar toda la reserva.',
  'booking.group.others-stay': 'No cambia nada para las demás personas de la reserva.',
  'booking.status.pending': 'Pendiente',
  'booking.status.unverified': 'Dirección sin confirmar',
  'booking.status.reserved': 'Pendiente de pago',
  'booking.status.confirmed': 'Confirmada',
  'booking.status.waitlisted': 'En lista de espera',
  'booking.status.offered': 'Plaza ofrecida',
  'booking.status.expired': 'Caducada',
  'booking.status.cancelled': 'Cancelada',
  'booking.status.completed': 'Completada',
  'booking.status.refused': 'Rechazada',
  'booking.status.lapsed': 'No confirmada a tiempo',
  'booking.headline.cancelled': 'Esta inscripción está cancelada',
  'booking.detail.cancelled': 'Ya no tiene plaza en esta convocatoria.',
  'booking.detail.erased': 'Sus datos se están borrando.',
  'booking.headline.declined': 'Ha rechazado la plaza',
  'booking.detail.declined': 'Pasa a la siguiente persona de la lista. Gracias por avisarnos.',
  'booking.detail.called-off': 'Lo sentimos: el curso no se celebrará en esta fecha.',
  'booking.headline.refused': 'No hemos podido inscribirle',
  'booking.detail.waitlist-full': 'La última plaza se ocupó antes de que llegara el turno de su solicitud.',
  'booking.detail.not-enough-seats': 'Cuando llegó el turno de su solicitud, ya no había plazas para todos.',
  'booking.detail.registration-closed': 'La inscripción ya estaba cerrada.',
  'booking.headline.unpaid': 'La reserva ha caducado',
  'booking.detail.unpaid': 'No se pagó a tiempo.',
  'booking.headline.lapsed': 'Esta inscripción no se confirmó a tiempo',
  'booking.detail.lapsed': 'Puede inscribirse de nuevo cuando quiera.',
  'booking.headline.waitlisted': 'Está en la lista de espera',
  'booking.detail.line-stopped': 'El curso ya ha empezado, así que no se asignan más plazas.',
  'booking.detail.position': 'el número {position, number} de la lista',
  'booking.detail.waitlisted':
    'Usted es {place}. Cuando quede una plaza para usted, la confirmaremos y le escribiremos.',
  'booking.detail.waitlisted-offer':
    'Usted es {place}. Cuando quede una plaza para usted, la guardaremos y le preguntaremos si la quiere.',
  'booking.detail.waitlisted-pay':
    'Usted es {place}. Cuando quede una plaza para usted, la guardaremos y le enviaremos un enlace de pago.',
  'booking.headline.not-yours-to-confirm': 'Esta reserva aún no está confirmada',
  'booking.detail.not-yours-to-confirm': 'Quien reservó por usted debe confirmarla con el enlace que le enviamos.',
  'booking.headline.unverified': 'Confirme su inscripción',
  'booking.detail.keeping-place': 'No quedan plazas. Guardamos su puesto en la lista de espera hasta el {until}.',
  'booking.detail.keeping-seat': 'Guardamos su plaza hasta el {until}.',
  'booking.headline.answered': 'Tenemos su respuesta',
  'booking.detail.answered':
    'Llegó a tiempo y su plaza está asegurada. Ahora tenemos mucha actividad; le escribiremos en cuanto quede registrada.',
  'booking.headline.pending': 'Su solicitud está pendiente',
  'booking.detail.pending':
    'Muchas personas se están inscribiendo a la vez. Su solicitud conserva el turno y suele resolverse en segundos. Le responderemos por correo.',
  'booking.headline.reserved': 'Su plaza está reservada',
  'booking.detail.reserved': 'Pague antes del {until} para confirmarla. Después pasará a otra persona.',
  'booking.headline.confirmed': 'Su plaza está confirmada',
  'booking.detail.confirmed': 'Le escribiremos si cambian la hora o el lugar.',
  'booking.headline.offered': 'Hay una plaza libre para usted',
  'booking.detail.offered': 'La guardamos hasta el {until}. Después pasará a la siguiente persona de la lista.',
  'booking.headline.completed': 'Ha completado este curso',
  'booking.detail.completed': 'Enhorabuena. También le enviamos el certificado por correo.',
  'booking.headline.expired': 'La oferta ha caducado',
  'booking.detail.expired': 'La plaza no se aceptó a tiempo y ya no está guardada para usted.',
  'booking.leave.pending.action': 'Retirar mi solicitud',
  'booking.leave.pending.question': '¿Retirar su solicitud?',
  'booking.leave.pending.consequence': 'No se tramitará.',
  'booking.leave.pending.keep': 'Mantener mi solicitud',
  'booking.leave.unverified.action': 'Retirar esta inscripción',
  'booking.leave.unverified.question': '¿Retirar esta inscripción?',
  'booking.leave.unverified.consequence': 'La plaza que guardamos pasará a otra persona.',
  'booking.leave.unverified.keep': 'Volver',
  'booking.leave.reserved.action': 'Renunciar a la plaza',
  'booking.leave.reserved.question': '¿Renunciar a la plaza reservada?',
  'booking.leave.reserved.consequence': 'Pasará a otra persona.',
  'booking.leave.reserved.keep': 'Mantener mi reserva',
  'booking.leave.confirmed.action': 'Cancelar mi inscripción',
  'booking.leave.confirmed.question': '¿Cancelar su inscripción?',
  'booking.leave.confirmed.consequence':
    'Su plaza pasará a otra persona. Si vuelve a inscribirse, quizá tenga que esperar.',
  'booking.leave.confirmed.keep': 'Mantener mi plaza',
  'booking.leave.waitlisted.action': 'Salir de la lista de espera',
  'booking.leave.waitlisted.question': '¿Salir de la lista de espera?',
  'booking.leave.waitlisted.consequence': 'Perderá su puesto. Si vuelve a apuntarse, empezará por el final.',
  'booking.leave.waitlisted.keep': 'Mantener mi puesto',
  'booking.leave.offered.action': 'Rechazar la plaza',
  'booking.leave.offered.question': '¿Rechazar la plaza?',
  'booking.leave.offered.consequence': 'Pasará a la siguiente persona y usted saldrá de la lista de espera.',
  'booking.leave.offered.keep': 'Volver a la oferta',
  'booking.do.accept': 'Aceptar la plaza',
  'booking.do.verify': 'Confirmar mi inscripción',
  'booking.do.check': 'Comprobar de nuevo',
  'booking.do.calendar': 'Añadir al calendario',
  'booking.do.certificate': 'Descargar el certificado',
  'booking.do.again': 'Inscribirme de nuevo',
  'booking.do.correct': 'Corregir estos datos',
  'booking.do.answer': 'Responder a las preguntas de esta convocatoria',
  'booking.page.yours': 'Su inscripción',
  'booking.page.theirs': 'La inscripción de {name}',
  'booking.page.back': 'Volver a mi inscripción',
  'booking.page.cancel-until': 'Puede cancelar aquí una plaza confirmada hasta el {deadline}.',
  'booking.page.cancel-closed':
    'El plazo para cancelar una plaza confirmada terminó el {deadline}. Si no puede asistir, escriba a {contact}.',
  'booking.page.bouncing': 'Nuestros correos no le llegan',
  'booking.page.bouncing-advice':
    'Guarde esta página en favoritos y escriba a {contact} si la dirección de abajo es incorrecta.',
  'booking.page.no-address': 'No tenemos su correo electrónico',
  'booking.page.no-address-advice':
    'No podemos escribirle. Guarde esta página para ver los cambios o indíquenos una dirección en {contact}.',
  'booking.page.questions': 'Aún tenemos preguntas para usted',
  'booking.page.private':
    'La dirección de esta página es privada: quien la tenga puede ver y modificar su inscripción.',
  'booking.news.saving': 'Los datos se han guardado',
  'booking.news.moving': 'La inscripción se ha cambiado a la fecha de abajo',
  'booking.news.registering-again': 'Esta dirección ya estaba inscrita en esta convocatoria',
  'booking.news.cancelling': 'Hemos recibido su cancelación',
  'booking.news.cancelling-detail': 'Está esperando su turno y le escribiremos cuando se haya completado.',
  'booking.failed.changed': 'Algo ha cambiado desde que abrió la página. Así está ahora su inscripción.',
  'booking.failed.cancellation': 'No se ha cancelado nada',
  'booking.failed.acceptance': 'No se ha podido aceptar la plaza',
  'booking.failed.verification': 'No se ha podido confirmar la inscripción',
  'booking.failed.certificate': 'Su certificado aún no está listo',
  'booking.failed.file-advice': 'Se lo enviaremos en cuanto lo esté. Si tarda mucho, escriba a {contact}.',
  'booking.correct.replace.title': 'Enviar a otra persona en lugar de {name}',
  'booking.correct.replace.lead':
    'La nueva persona ocupa la plaza o el puesto en la lista. No escribimos a la persona sustituida.',
  'booking.correct.theirs.title': 'Corregir los datos de esta persona',
  'booking.correct.theirs.lead': 'La plaza o el puesto en la lista no cambia.',
  'booking.correct.yours.title': 'Corregir sus datos',
  'booking.correct.yours.lead':
    'Su plaza o su puesto en la lista no cambia. Para cambiar de correo electrónico, escríbanos.',
  'booking.correct.save': 'Guardar',
  'booking.correct.leave': 'No cambiar nada',
  'booking.move.title': 'Cambiar de fecha',
  'booking.move.lead': 'Inscripción actual de {name}: {when}.',
  'booking.move.choose': 'Elegir',
  'booking.move.ask-us': 'Escríbanos para cambiar a esta fecha.',
  'booking.move.none': 'Aún no hay otras fechas previstas',
  'booking.move.keep': 'Mantener mi fecha',
  'booking.move.line-to-line': 'Perderá su puesto y empezará por el final de la lista de espera de la nueva fecha.',
  'booking.move.line-to-seat': 'Tendrá plaza en la nueva fecha y dejará la lista de espera de la anterior.',
  'booking.move.seat-to-line':
    'La nueva fecha está completa. Renuncia ahora a su plaza y no tendrá ninguna en ambas fechas hasta que se libere una. Puede que eso no ocurra.',
  'booking.move.seat-to-seat': 'Tendrá plaza en la nueva fecha y la anterior pasará a otra persona.',
  'booking.move.give-up-question': '¿Renunciar a su plaza y esperar para esta fecha?',
  'booking.move.question': '¿Cambiar a esta fecha?',
  'booking.move.give-up': 'Renunciar a mi plaza y esperar',
  'booking.move.wait': 'Apuntarme a esta lista de espera',
  'booking.move.action': 'Cambiar a esta fecha',
  'booking.move.new-date': 'La nueva fecha',
  'booking.move.ahead': 'Personas por delante',
  'booking.move.instead': 'En lugar de',
  'booking.move.failed': 'No se ha cambiado su fecha',
  'booking.move.offering-full': 'La última plaza de esa fecha acaba de ocuparse.',
  'booking.move.waitlist-full': 'Esa fecha está completa, y su lista de espera también.',
  'booking.move.registration-closed': 'La inscripción para esa fecha no está abierta.',
  'booking.move.already-registered': 'Ya tiene una inscripción para esa fecha.',
  'booking.move.cancellation-closed': 'Es tarde para cambiar de fecha aquí. Escríbanos, por favor.',
  'booking.move.forbidden': 'Solo nosotros podemos cambiarle a esa fecha. Escríbanos, por favor.',
  'booking.move.price-changed': 'El precio de esa fecha ha cambiado desde que abrió la página.',
  'booking.move.changed': 'Su inscripción ha cambiado desde que abrió la página.',
  'booking.mine.title': 'Mis reservas',
  'booking.mine.lead':
    'Estas son las reservas de {email}. En este navegador ya puede inscribirse con esa dirección sin esperar un correo.',
  'booking.mine.find': 'Buscar un curso',
  'booking.mine.none': 'Esta dirección no tiene reservas',
  'booking.mine.coming': 'Próximas',
  'booking.mine.past': 'Pasadas',
  'booking.mine.open': 'Abrir',
  'booking.mine.forget': 'Olvidarme en este navegador',
  'booking.lost.title': 'Encuentre sus reservas',
  'booking.lost.lead': 'Le enviamos un enlace que abre todas sus reservas, también las que hizo para otros.',
  'booking.lost.expired': 'Ese enlace ya no funciona',
  'booking.lost.expired-detail':
    'Un enlace a sus reservas funciona durante {days, plural, one {# día} other {# días}}. Podemos enviarle uno nuevo.',
  'booking.lost.hint': 'El que usó al inscribirse',
  'booking.lost.send': 'Enviarme mi enlace',
  'booking.lost.invalid': 'Escriba un correo electrónico, como ada@example.com',
  'booking.lost.sent': 'Si esa dirección tiene una reserva con nosotros, el enlace está en camino.',
  'booking.lost.nothing':
    'Enviamos el enlace como máximo una vez por hora. Si no llega nada en unos minutos, mire en el correo no deseado, {link} o escriba a {contact}.',
  'booking.lost.another': 'pruebe con otra dirección',
  'booking.trainers': '{count, plural, one {Imparte} other {Imparten}}',

  'check.eyebrow': 'Verificación de certificados',
  'check.genuine.title': 'Este certificado es auténtico',
  'check.genuine.lead': 'Lo expidió {organisation}. Compruebe que la copia que le mostraron dice lo mismo.',
  'check.ask.title': 'Verificar un certificado',
  'check.ask.lead': 'Escriba su número para saber si lo expedimos y a quién.',
  'check.unknown.title': 'No podemos verificar este certificado',
  'check.unknown.lead': 'Puede que el número esté mal escrito o que se haya borrado nuestro registro del certificado.',
  'check.withdrawn.title': 'Este certificado ha sido retirado',
  'check.withdrawn.lead': 'Lo expedimos, pero ya no es válido.',
  'check.number': 'Número de certificado',
  'check.example': 'Por ejemplo, {number}',
  'check.invalid': 'Escriba las 16 letras y cifras del número',
  'check.action': 'Verificar',
  'check.verified': 'Verificado',
  'check.completed-by': 'Titular',
  'check.held': 'Fechas',
  'check.issued': 'Expedido el',

  'pay.price': 'Precio',
  'pay.with-tax': '{percent} de impuestos incluido',
  'pay.early': 'Precio anticipado hasta el {until}. Después, {amount}.',
  'pay.cancelling': 'Cancelación',
  'pay.cancel-free': 'Gratuita hasta el {deadline}. Después cuesta el precio completo.',
  'pay.cancel-fee': 'Cuesta {fee} hasta el {deadline}. Después cuesta el precio completo.',
  'pay.cancel-never': 'Cuesta el precio completo.',
  'pay.form.method': '¿Cómo quiere pagar?',
  'pay.form.card': 'Con tarjeta',
  'pay.form.card-hint': 'Guardamos la plaza mientras paga con tarjeta en el paso siguiente.',
  'pay.form.invoice': 'Con factura',
  'pay.form.invoice-hint': 'Le enviamos una factura, para la que necesitamos su dirección de facturación.',
  'pay.form.billing': 'Datos de facturación',
  'pay.form.billing.name': 'Empresa o nombre en la factura',
  'pay.form.billing.name-hint': 'Si no es su propio nombre',
  'pay.form.billing.address': 'Dirección de facturación',
  'pay.form.billing.taxId': 'NIF',
  'pay.form.billing.reference': 'Su referencia',
  'pay.form.billing.reference-hint': 'Por ejemplo, un número de pedido',
  'pay.form.have-code': 'Tengo un código de descuento',
  'pay.form.code': 'Código de descuento',
  'pay.form.each': '{amount} por persona, antes de descuentos. Paga una sola vez por todos.',
  'pay.form.book': 'Reservar y pagar',
  'pay.form.no-method': 'Elija cómo quiere pagar',
  'pay.form.no-address': 'Escriba la dirección de facturación',
  'pay.form.price-changed':
    'El precio es ahora de {amount}, así que aún no se ha reservado nada. Envíe de nuevo el formulario para reservar a ese precio.',
  'pay.form.quote': 'Con el código {code}, una plaza cuesta {amount}',
  'pay.form.quote-advice': 'Aún no se ha reservado nada. Envíe de nuevo el formulario para reservar a ese precio.',
  'pay.code.unknown': 'Ese código no existe',
  'pay.code.expired': 'Este código ha caducado',
  'pay.code.other-course': 'Este código no es válido para este curso',
  'pay.code.too-few-uses': 'Este código no vale para tantas personas',
  'pay.code.too-little': 'Con este código, el importe es demasiado bajo para pagar con tarjeta',
  'pay.code.used-up': 'Este código se ha agotado',
  'pay.fee-stays':
    'Los gastos de cancelación de {amount} siguen vigentes. Se descuentan de su nueva plaza y se retienen si no ocupa ninguna.',
  'pay.too-little': 'Este importe es demasiado bajo para pagar con tarjeta. Escríbanos, por favor.',
  'pay.waiting-is-free': 'Esperar es gratis. Solo paga si obtiene plaza.',
  'pay.title': 'Pago',
  'pay.title-for-group': 'Pago de toda la reserva',
  'pay.discounted': '{listed} antes del código {code}',
  'pay.fee': 'Gastos de cancelación',
  'pay.paid': 'Pagado',
  'pay.refunded': 'Reembolsado',
  'pay.owed-back': 'Se le devolverá',
  'pay.due': 'Queda por pagar',
  'pay.processing': 'En trámite en su banco',
  'pay.due-on': 'Vencimiento',
  'pay.bank': 'Transferir a',
  'pay.reference': 'Concepto',
  'pay.nothing-due': 'No hay nada que pagar.',
  'pay.refund-time': 'El reembolso se hace por el mismo medio de pago y puede tardar unos días.',
  'pay.by-booker': 'La factura se envía a quien reservó por usted.',
  'pay.invoice-coming': 'Su factura le llegará por correo electrónico.',
  'pay.document.invoice': 'Factura {number} (PDF)',
  'pay.document.credit-note': 'Factura rectificativa {number} (PDF)',
  'pay.document-not-ready': 'Ese documento aún no está listo',
  'pay.now': 'Pagar {amount} con tarjeta',
  'pay.leaving.title': 'Hacia la página de pago',
  'pay.leaving.lead': 'Pagará en Stripe y después volverá aquí. Nunca vemos su tarjeta.',
  'pay.leaving.action': 'Continuar al pago',
  'pay.failed': 'No se ha podido iniciar el pago',
  'pay.failed-advice': 'No se ha cobrado nada. Inténtelo de nuevo en un momento o escriba a {contact}.',
  'pay.checking.headline': 'Estamos comprobando su pago',
  'pay.checking.detail': 'Suele tardar unos segundos. Si ya ha pagado, no pague otra vez: le responderemos por correo.',
  'pay.processing.headline': 'Su banco está tramitando el pago',
  'pay.processing.detail':
    'Puede tardar unos días. Mientras tanto su reserva se mantiene, y le responderemos por correo.',
  'pay.received.headline': 'Hemos recibido su pago',
  'pay.received.detail': 'Su reserva está asegurada y se confirmará en un momento.',
  'pay.after.back': 'Le devolvemos {amount}.',
  'pay.after.nothing-back': 'No se devuelve nada.',
  'pay.after.due': 'Le quedarán {amount} por pagar.',
  'pay.after.pay-first':
    'Le quedarán {amount} por pagar con tarjeta. Hasta entonces la nueva plaza solo está reservada y puede caducar.',
  'pay.after.processing': 'Lo que su banco aún tramita se regularizará cuando llegue.',
  'pay.cancel.free': 'Cancelar no cuesta nada.',
  'pay.cancel.costs': 'Cancelar cuesta {amount}.',
  'pay.move.same': 'El precio no cambia.',
  'pay.move.dearer': 'Esta fecha cuesta {amount} más.',
  'pay.move.cheaper': 'Esta fecha cuesta {amount} menos.',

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

  'certificate.heading': 'Certificado de finalización',
  'certificate.certifies': 'Se certifica que',
  'certificate.hasCompleted': 'ha completado el curso',
  'certificate.issuedOn': 'Expedido el',
  'certificate.verifyAt': 'Verifique este certificado en',

  'invoice.invoice': 'Factura',
  'invoice.creditNote': 'Factura rectificativa',
  'invoice.taxId': 'Identificación fiscal: {id}',
  'invoice.number': 'Número',
  'invoice.date': 'Fecha',
  'invoice.dueOn': 'Vencimiento',
  'invoice.reference': 'Su referencia',
  'invoice.corrects': 'Factura rectificada',
  'invoice.course': 'Curso',
  'invoice.student': 'Participante',
  'invoice.fee': 'Gastos de cancelación',
  'invoice.taxRate': 'Tipo',
  'invoice.net': 'Base imponible',
  'invoice.tax': 'Impuesto',
  'invoice.gross': 'Importe',
  'invoice.total': 'Total',
  'invoice.totalCredited': 'Total abonado',
  'invoice.payBy': 'Le rogamos que pague {amount} a más tardar el {date}.',
  'invoice.quote': 'Indique {number} como concepto de su transferencia.',
  'invoice.bank': 'Datos bancarios',
  'invoice.paid': 'Pagada',
  'invoice.nothingDue': 'Gracias. Esta factura está pagada en su totalidad.',
  'invoice.lowers': 'Este documento reduce la factura {number} en {amount}.',
  'invoice.page': 'Página {page, number} de {pages, number}',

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
  'interest.mail.confirm.link':
    'Si ha sido usted, confírmelo en un plazo de {days, plural, one {# día} other {# días}}:',
  'interest.mail.date.link': 'No tiene plaza reservada. Para inscribirse:',
  'interest.mail.leave': 'Para borrar ahora su dirección de esta lista:',

  'feeds.aboutCourse': 'Más sobre este curso',
  'feeds.calendar': 'Calendario de estas fechas',
};

export const mails: Mails = {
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

{% if payment.cameLate %}Su pago nos llegó cuando la reserva ya había caducado y no quedaban plazas libres. {% endif %}Le hemos reembolsado {{ money.amount }}. Puede tardar hasta diez días hábiles en llegarle.`,
  },
  'payment-reminder': {
    subject: 'Recordatorio de pago: {{ course.title }}',
    body: `{{ greeting }}

Según nuestros registros, quedan por pagar {{ payment.due }} del curso {{ course.title }}{% if money.number %}, de la factura {{ money.number }}{% endif %}{% if money.dueOn %}, con vencimiento el {{ money.dueOn }}{% endif %}.

Si ha pagado en los últimos días, ignore este correo.`,
  },
  'next-date-confirm': {
    subject: 'Confirme su solicitud: próxima fecha de {{ course.title }}',
    body: `Alguien ha pedido a {{ organisation }} que escriba a esta dirección cuando se pueda reservar {{ course.title }}.

Si no ha sido usted, no tiene que hacer nada. La solicitud se borrará.`,
  },
  'next-date-already': {
    subject: 'Ya está en la lista: {{ course.title }}',
    body: 'Esta dirección ya está en la lista. {{ organisation }} le escribirá en cuanto se pueda reservar {{ course.title }}.',
  },
  'next-date': {
    subject: 'Ya puede reservar: {{ course.title }}',
    body: `Pidió a {{ organisation }} que le avisara de la próxima fecha de {{ course.title }}. Ya puede reservar la que figura abajo.

Este es el único correo que pidió. No le avisaremos de más fechas, salvo que vuelva a pedirlo.`,
  },
};
