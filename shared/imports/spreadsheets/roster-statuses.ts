/** What other systems' status columns say. Only what is known to mean "attending" gets a seat. */
import { oneOf, plainWords, yesOrNo } from './cell-text.ts';

export const isCompleted = oneOf(
  'completed, complete, passed, abgeschlossen, bestanden, terminé, terminée, completado, finalizado, completato, voltooid, afgerond, geslaagd',
);

const attends =
  oneOf(`confirmed, attending, will attend, attended, registered, enrolled, booked, accepted, approved, active,
  going, paid, checked in, present, valid, ok, order complete, free order, eventbrite completed, paypal completed,
  bestätigt, angemeldet, gebucht, bezahlt, zugesagt, Zusage, aktiv, nimmt teil, teilgenommen, anwesend, eingeschrieben, genehmigt,
  confirmé, confirmée, inscrit, inscrite, payé, payée, accepté, acceptée, actif, validé, validée, participe, présente, approuvé,
  confirmado, confirmada, inscrito, inscrita, matriculado, matriculada, registrado, registrada, pagado, pagada, aceptado, aceptada,
  activo, activa, asiste, asistirá, aprobado,
  confermato, confermata, iscritto, iscritta, registrato, registrata, pagato, accettato, attivo, partecipa, approvato,
  bevestigd, ingeschreven, aangemeld, geboekt, betaald, geaccepteerd, actief, aanwezig, goedgekeurd`);

const waits =
  oneOf(`waitlisted, wait list, waiting list, on waiting list, waiting, offered, Warteliste, auf Warteliste, liste d'attente,
  lista de espera, en lista de espera, lista d'attesa, in lista d'attesa, wachtlijst`);

const AWAY = new RegExp(
  `\\b(${`cancell?ed|cancellations?|refunded|declined|withdrawn|not (attending|coming|going)|storniert|stornierung(en)?|abgesagt|
  absagen?|abgemeldet|erstattet|nimmt nicht teil|annulee?s?|annulations?|remboursee?|desistement|cancelad[oa]s?|anulad[oa]s?|
  reembolsad[oa]|rechazad[oa]|baja$|no asiste|annullat[oaie]|rimborsat[oa]|ritirat[oa]|geannuleerd|afgemeld|terugbetaald`.replace(
    /\n */g,
    '',
  )})\\b`,
);

/** A few words that say that someone is not coming. */
export function isAway(text: string): boolean {
  return text.length <= 40 && /\p{L}/u.test(text) && AWAY.test(plainWords(text).join(' '));
}

export const isUndecided = oneOf(
  'tentative, maybe, pending, refused, refusé, vielleicht, peut-être, quizás, forse, misschien',
);

export type Standing = 'attending' | 'waiting';

/** `fromPretix`: its exports write "p" for paid. */
export function standingOf(status: string, fromPretix = false): Standing | undefined {
  if (isAway(status)) return undefined;
  if (waits(status)) return 'waiting';
  const isYes = yesOrNo(status) ?? yesOrNo(status.split(/[,!]/)[0] ?? '');
  return attends(status) || isCompleted(status) || isYes || (fromPretix && status === 'p') ? 'attending' : undefined;
}

const came = oneOf('present, attended, checked in, anwesend, teilgenommen, présente, asistió, aanwezig');
const stayedAway = oneOf(
  'absent, no show, excused, abwesend, gefehlt, entschuldigt, absente, ausente, assente, afwezig',
);

export function presenceOf(text: string): boolean | undefined {
  if (came(text)) return true;
  return stayedAway(text) ? false : yesOrNo(text);
}
