// What the three lists beside the map share.

import { city, requestsIn } from "../city.js";
import { h } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { button } from "../lib/parts.js";

/** @import { Child } from "../lib/dom.js" */

const ROWS_AT_A_TIME = 50;

/** @param {"zones" | "cars" | "waiting"} current */
export function tabs(current) {
  /** @param {string} path @param {string} label @param {number} total */
  const tab = (path, label, total) =>
    h(
      "a",
      { href: `#/${path}`, "aria-current": path === current && "true" },
      `${label} `,
      h("small", {}, count(total)),
    );
  return h(
    "nav",
    { class: "tabs", "aria-label": "Lists" },
    tab("zones", "Zones", city.zones.size),
    tab("cars", "On the way", requestsIn("ASSIGNED").length),
    tab("waiting", "Waiting", requestsIn("WAITING").length),
  );
}

/** @param {string} href @param {Child} heading @param {Child} detail @param {Child} end */
export function row(href, heading, detail, end) {
  return h(
    "li",
    { "data-key": href },
    h("a", { href }, h("span", "main", h("strong", {}, heading), h("small", {}, detail)), h("span", "end", end)),
  );
}

/**
 * Gives a function that draws the start of a list, and more of it on request.
 *
 * @param {() => void} render
 */
export function shortener(render, most = ROWS_AT_A_TIME) {
  const showMore = () => {
    most += ROWS_AT_A_TIME;
    render();
  };
  /** @template T @param {T[]} items @param {(item: T) => HTMLElement} rowOf */
  return (items, rowOf) => [
    h("ul", "rows", items.slice(0, most).map(rowOf)),
    items.length > most && button(`Show more (${count(items.length - most)} left)`, showMore, "more"),
  ];
}
