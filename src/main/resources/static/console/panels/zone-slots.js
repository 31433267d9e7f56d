import { json, zonePath } from "../lib/api.js";
import { h, patch } from "../lib/dom.js";
import { count, duration } from "../lib/format.js";
import { readAll } from "../lib/http.js";
import { name, note, polling } from "../lib/parts.js";

/** @typedef {{id: string, state: "FREE" | "OCCUPIED" | "CLOSED", remainingMinutes: number | null}} Slot */

const REFRESH_MILLIS = 10_000;
const MOST_SHOWN = 1000;
const FIRST_SHOWN = 12;

/** A zone's slots, those about to come free first. Empty for a zone that reports only a count. */
export function slotsSection(/** @type {string} */ zoneId, /** @type {AbortSignal} */ signal) {
  const body = h("div");
  const trouble = polling(signal, REFRESH_MILLIS, async () => {
    /** @type {Slot[]} */
    const slots = await readAll(`${zonePath(zoneId)}/slots`, (path) => json(path, { signal }));
    patch(body, slots.length > 0 && describe(slots));
  });
  return h("section", {}, body, trouble);
}

/** @param {Slot[]} slots */
function describe(slots) {
  const total = (/** @type {Slot["state"]} */ state) => slots.filter((slot) => slot.state === state).length;
  const closed = total("CLOSED") ? `, ${count(total("CLOSED"))} closed` : "";
  const sorted = slots.map((slot) => ({ ...slot, order: orderOf(slot) })).sort((a, b) => a.order - b.order);
  const rest = sorted.slice(FIRST_SHOWN, FIRST_SHOWN + MOST_SHOWN);
  const all = FIRST_SHOWN + rest.length === slots.length;
  return [
    h("h2", {}, "Slots"),
    note(`${count(total("FREE"))} free, ${count(total("OCCUPIED"))} taken${closed}. Those due to leave come first.`),
    grid(sorted.slice(0, FIRST_SHOWN)),
    rest.length > 0 &&
      h("details", {}, h("summary", {}, `The ${all ? "other" : "next"} ${count(rest.length)}`), grid(rest)),
  ];
}

/** @param {Slot} slot */
function orderOf({ state, remainingMinutes }) {
  return state === "OCCUPIED" ? (remainingMinutes ?? 1e9) : state === "FREE" ? 2e9 : 3e9;
}

/** @param {Slot[]} slots */
function grid(slots) {
  return h(
    "ul",
    "slots",
    slots.map((slot) => h("li", `slot ${slot.state.toLowerCase()}`, h("small", {}, name(slot.id)), wording(slot))),
  );
}

/** @param {Slot} slot */
function wording({ state, remainingMinutes }) {
  if (state !== "OCCUPIED") return state === "FREE" ? "Free" : "Closed";
  return remainingMinutes === null
    ? "Taken"
    : remainingMinutes === 0
      ? "Overdue"
      : duration(Math.ceil(remainingMinutes));
}
