import { now, requestsIn, watch } from "../city.js";
import { h, patch } from "../lib/dom.js";
import { count, distance, duration, span } from "../lib/format.js";
import { facts, name, note } from "../lib/parts.js";
import { carName, statusOf } from "../lib/words.js";
import { row, shortener, tabs } from "./lists.js";

/** @import { Request } from "../lib/types.js" */

/** @param {import("../routes.js").Context} context */
export function carsPanel({ signal }) {
  const panel = h("div");
  const shortened = shortener(render);
  function render() {
    const cars = requestsIn("ASSIGNED");
    patch(
      panel,
      h("div", "pinned", tabs("cars")),
      shortened(cars, (car) => drivingRow(car, ["to ", name(car.assignment?.zoneName ?? "")])),
      cars.length === 0 && note("No car is on its way to a zone."),
    );
  }
  watch(signal, render);
  return panel;
}

/** @param {import("../routes.js").Context} context */
export function waitingPanel({ signal }) {
  const panel = h("div");
  const shortened = shortener(render);
  function render() {
    const cars = requestsIn("WAITING");
    patch(
      panel,
      h("div", "pinned", tabs("waiting")),
      cars.length === 0 ? note("Nobody is on the waiting list.") : h("div", "reasons", byReason(cars)),
      shortened(cars, (car) =>
        row(
          `#/request/${car.id}`,
          carName(car),
          statusOf(car),
          h("small", {}, `asked ${span(now() - Date.parse(car.createdAt))} ago`),
        ),
      ),
    );
  }
  watch(signal, render);
  return panel;
}

/** @param {Request} car @param {import("../lib/dom.js").Child} detail */
export function drivingRow(car, detail) {
  const minutes = (Date.parse(car.assignment?.arrivalAt ?? "") - now()) / 60_000;
  const arrival = minutes >= 0.5 ? `in ${duration(minutes)}` : minutes > -1 ? "arriving" : `${duration(-minutes)} late`;
  return row(`#/request/${car.id}`, carName(car), detail, [
    h("span", {}, arrival),
    h("small", {}, distance(car.assignment?.distanceKm ?? 0)),
  ]);
}

/** @param {Request[]} cars */
function byReason(cars) {
  /** @type {Map<string, number>} */
  const totals = new Map();
  cars.map(statusOf).forEach((reason) => totals.set(reason, (totals.get(reason) ?? 0) + 1));
  return facts([...totals].sort((a, b) => b[1] - a[1]).map(([reason, total]) => [reason, count(total)]));
}
