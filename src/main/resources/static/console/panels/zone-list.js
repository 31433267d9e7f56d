import { city, watch } from "../city.js";
import { h, patch } from "../lib/dom.js";
import { byName, count } from "../lib/format.js";
import { badge, name, note } from "../lib/parts.js";
import { stateOf, toneOf, TONES } from "../lib/words.js";
import { row, shortener, tabs } from "./lists.js";
import { welcome } from "./welcome.js";

/** Kept between visits, so that coming back from a zone finds the same list. */
const search = h("input", { type: "search", placeholder: "Find a zone", "aria-label": "Find a zone" });
const state = h(
  "select",
  { "aria-label": "Which zones" },
  h("option", { value: "" }, "All"),
  Object.entries(TONES).map(([value, text]) => h("option", { value }, text)),
);

/** @param {import("../routes.js").Context} context */
export function zonesPanel({ signal }) {
  const head = h("div", "pinned");
  const tools = h("div", "list-tools", search, state, h("a", { href: "#/edit", class: "button" }, "Add"));
  const body = h("div");
  const shortened = shortener(render);

  function render() {
    tools.hidden = head.hidden = city.zones.size === 0;
    patch(head, tabs("zones"));
    if (city.zones.size === 0) return patch(body, city.loaded ? welcome() : note("Loading…"));
    const sought = simplified(search.value.trim());
    const zones = [...city.zones.values()]
      .filter((zone) => !state.value || toneOf(zone) === state.value)
      .filter((zone) => !sought || simplified(`${zone.name} ${zone.id}`).includes(sought))
      .sort((a, b) => byName(a.name, b.name));
    patch(body, shortened(zones, zoneRow), zones.length === 0 && note("No zone matches."));
  }

  search.oninput = state.onchange = render;
  watch(signal, render);
  return h("div", {}, head, tools, body);
}

/** @param {import("../lib/types.js").Zone} zone */
function zoneRow(zone) {
  const tone = toneOf(zone);
  const inService = tone !== "closed" && tone !== "unknown";
  const taken = inService ? 100 * (1 - zone.available / (zone.capacity || 1)) : 0;
  return row(
    `#/zone/${zone.id}`,
    name(zone.name),
    h("span", `meter ${tone}`, h("span", { style: `width: ${taken.toFixed(1)}%` })),
    tone === "space" || tone === "tight"
      ? [h("strong", {}, count(zone.available)), h("small", {}, `of ${count(zone.capacity)}`)]
      : badge(tone, stateOf(zone)),
  );
}

/** Without case or accents. @param {string} text */
const simplified = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
