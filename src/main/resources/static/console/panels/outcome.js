// What became of a request, and why: shown for any car, and for the operator's own trial.

import { city } from "../city.js";
import { json, requestPath } from "../lib/api.js";
import { h, patch } from "../lib/dom.js";
import { count, decimal, distance, duration, money, time } from "../lib/format.js";
import { messageOf } from "../lib/http.js";
import { figures, name, note, table, warning } from "../lib/parts.js";
import { statusOf, whyNot } from "../lib/words.js";

/** @import { Assignment, Explanation, Request } from "../lib/types.js" */

/** Gives an element, and a function that shows a request in it and on the map. @param {import("../routes.js").Context} context */
export function outcomeView({ signal, map }) {
  const answer = h("div", { role: "status" });
  const why = h("div");
  const emphasise = map.emphasiser(signal);
  /** @type {Request | null} */
  let shown = null;
  /** @type {Explanation | null} */
  let explanation = null;

  function render() {
    const assignment = shown?.assignment;
    patch(answer, shown && (assignment ? assigned(shown, assignment) : unassigned(shown)));
    patch(why, assignment && explanation && explained(explanation, assignment));
    emphasise({
      pin: shown?.location,
      zoneId: assignment?.zoneId,
      goal: assignment && { id: assignment.zoneId, location: assignment.location },
      rivals: explanation?.alternatives.flatMap((other) => city.zones.get(other.zoneId) ?? []),
    });
  }

  /** @param {Request | null} request @param {string} [token] to ask with, in place of the operator's key */
  async function show(request, token) {
    const decision = decisionOf(request);
    const isNew = decision !== decisionOf(shown);
    shown = request;
    if (isNew) explanation = null;
    render();
    if (!isNew || !request) return;
    map.reveal([request.location, request.assignment?.location].flatMap((point) => point ?? []));
    if (!request.assignment) return;
    try {
      /** @type {Explanation} */
      const found = await json(`${requestPath(request.id)}/explanation`, token ? { key: token, signal } : { signal });
      if (decision === decisionOf(shown)) explanation = found;
      render();
    } catch (failure) {
      patch(why, warning(messageOf(failure)));
    }
  }

  return { element: h("div", {}, answer, why), show };
}

/** @param {Request | null} request */
const decisionOf = (request) => `${request?.id} ${request?.assignment?.stepId}`;

/** @param {Request} request @param {Assignment} assignment */
function assigned(request, assignment) {
  const driving = request.status === "ASSIGNED";
  return h(
    "div",
    "outcome placed",
    h("small", {}, driving ? "Sent to" : request.status === "PARKED" ? "Parked at" : "Was parked at"),
    h("a", { class: "place", href: `#/zone/${assignment.zoneId}` }, name(assignment.zoneName)),
    figures([
      [assignment.estimated ? "Drive (estimated)" : "Drive", distance(assignment.distanceKm)],
      driving ? ["Takes", duration(Math.max(1, assignment.arrivalMinutes))] : ["Arrived", time(assignment.arrivalAt)],
      ["Price", money(assignment.price, assignment.currency)],
    ]),
    driving && h("small", "until", `The space is held until ${time(assignment.holdUntil)}.`),
  );
}

/** @param {Request} request */
function unassigned(request) {
  const waiting = request.status === "WAITING";
  return h(
    "div",
    "outcome",
    waiting && h("small", {}, "On the waiting list"),
    h("strong", "place", statusOf(request)),
    waiting && h("small", "until", "Every step tries again, longest waiting first."),
  );
}

/** @param {Explanation} why @param {Assignment} assignment */
function explained(why, assignment) {
  const zones = [{ ...why, ruledOutBy: "" }, ...why.alternatives].sort((a, b) => a.cost - b.cost);
  const zoneCell = (/** @type {typeof zones[0]} */ { zoneId, ruledOutBy }) => [
    h(
      ruledOutBy ? "span" : "strong",
      {},
      name(ruledOutBy ? (city.zones.get(zoneId)?.name ?? zoneId) : assignment.zoneName),
    ),
    h("small", {}, ruledOutBy ? whyNot(ruledOutBy) : "✓ Chosen"),
  ];
  const walk = why.walkMeters === null ? "" : ` (with a walk of ${count(why.walkMeters)} m)`;
  return [
    h("h2", {}, "Why this zone"),
    table(zones, (zone) => zone.zoneId, [
      ["Zone", zoneCell],
      ["Drive", (zone) => distance(zone.distanceKm), "number"],
      ["Price", (zone) => decimal(zone.price), "number"],
      ["Cost", (zone) => decimal(zone.cost), "number"],
    ]),
    note(
      `Cost weighs distance against price as the driver asked: here ${decimal(why.distanceCost)} for distance${walk} and ` +
        `${decimal(why.priceCost)} for ${why.price === null ? "an assumed " : ""}price. Decided in step ${why.stepId}.`,
    ),
  ];
}
