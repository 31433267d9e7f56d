import { city, now, watch } from "../city.js";
import { json } from "../lib/api.js";
import { h, patch } from "../lib/dom.js";
import { ago, byName, count, counted, NONE, span } from "../lib/format.js";
import { readAll } from "../lib/http.js";
import { badge, figures, name, note, polling, table, title } from "../lib/parts.js";
import { plain, stateOf } from "../lib/words.js";

/** @import { Zone } from "../lib/types.js" */

/**
 * @typedef {object} Source
 * @property {string} source
 * @property {number} zones
 * @property {string | null} lastContactAt
 * @property {string | null} observedAt
 * @property {{id: string | null, cause: string, detail: string, times: number, lastAt: string}[]} refusals
 * @property {{host: string, intervalSeconds: number, failures: number}[]} polls
 */

const RECENT_MILLIS = 15 * 60_000;
const MOST_SILENT_ZONES = 100;

/** @param {import("../routes.js").Context} context */
export function feedsPage({ signal }) {
  const body = h("div");
  /** @type {Source[] | null} */
  let sources = null;

  function render() {
    if (!sources || !city.loaded) return;
    const monitored = [...city.zones.values()].filter((zone) => zone.enabled && !zone.unmonitored);
    const [fed, direct] = [true, false].map((linked) =>
      monitored.filter((zone) => zone.externalIds.length > 0 === linked),
    );
    const zonesOf = (/** @type {Source} */ { source }) =>
      fed.filter((zone) => zone.externalIds.some((id) => id.source === source));
    patch(
      body,
      sources.map((source) => sourceCard(source, zonesOf(source))),
      direct.length > 0 && directCard(direct),
      sources.length + direct.length === 0 &&
        h("section", "card", note("Nothing reports yet. Give a parking system a key, or set up a feed to poll.")),
    );
  }

  const trouble = polling(signal, 5000, async () => {
    sources = await readAll("/feeds", (path) => json(path, { signal }));
    render();
  });
  watch(signal, render);
  return h(
    "div",
    {},
    h("header", {}, title("Feeds")),
    note("Where the counts come from. A zone whose count has gone stale is offered to nobody."),
    trouble,
    body,
  );
}

/** @param {Zone} zone */
const isSilent = (zone) => zone.state === "STALE" || zone.state === "NO_DATA";

/** @param {Zone[]} zones */
function zoneHealth(zones) {
  const silent = zones.filter(isSilent).length;
  const anyLive = zones.some((zone) => zone.state === "LIVE");
  if (silent > 0) return badge(anyLive ? "tight" : "full", `${counted(silent, "zone")} without a fresh count`);
  return anyLive ? null : badge("closed", "No zone is open");
}

/** @param {Source} source @param {Zone[]} zones */
function health(source, zones) {
  if (source.polls.some((poll) => poll.failures > 0)) return badge("full", "Polls are failing");
  if (!source.observedAt) return badge("unknown", "No count yet");
  // A feed may well list car parks that are not ours.
  const refusing = source.refusals.some(
    (it) => it.cause !== "UNKNOWN_ID" && now() - Date.parse(it.lastAt) < RECENT_MILLIS,
  );
  return zoneHealth(zones) ?? (refusing ? badge("tight", "Some reports refused") : badge("space", "Healthy"));
}

/** @param {Source} source @param {Zone[]} zones */
function sourceCard(source, zones) {
  const polls = source.polls.map((poll) => `Polls ${poll.host} every ${span(1000 * poll.intervalSeconds)}`);
  return h(
    "section",
    { class: "card", "data-key": `source ${source.source}` },
    h(
      "header",
      {},
      h("h2", {}, name(source.source)),
      health(source, zones),
      h("small", {}, polls.join("; ") || "Pushes its reports"),
    ),
    figures([
      ["Zones", count(source.zones)],
      ["Newest count", source.observedAt ? ago(source.observedAt, now()) : NONE],
      ["Last contact", source.lastContactAt ? ago(source.lastContactAt, now()) : NONE],
    ]),
    silentZones(zones),
    source.refusals.length > 0 &&
      h(
        "details",
        { "data-key": "refusals" },
        h("summary", {}, `${counted(source.refusals.length, "refusal")} in the last week`),
        table(source.refusals, (it) => `${it.id} ${it.cause}`, [
          ["Record", (it) => name(it.id ?? "Whole document")],
          ["Cause", (it) => [plain(it.cause), h("small", {}, it.detail)]],
          ["Times", (it) => count(it.times), "number"],
          ["Last", (it) => ago(it.lastAt, now()), "number"],
        ]),
      ),
  );
}

/** Zones that no feed knows, and so report through the API itself. @param {Zone[]} zones */
function directCard(zones) {
  const times = zones.flatMap((zone) => zone.observedAt ?? []).sort((a, b) => Date.parse(a) - Date.parse(b));
  const age = (/** @type {string | undefined} */ instant) => (instant ? ago(instant, now()) : NONE);
  return h(
    "section",
    "card",
    h(
      "header",
      {},
      h("h2", {}, "Direct reports"),
      zoneHealth(zones) ?? badge("space", "Healthy"),
      h("small", {}, "Zones that are in no feed"),
    ),
    figures([
      ["Zones", count(zones.length)],
      ["Newest count", age(times.at(-1))],
      ["Oldest count", age(times.at(0))],
    ]),
    silentZones(zones),
  );
}

/** @param {Zone[]} zones */
function silentZones(zones) {
  const silent = zones.filter(isSilent).sort((a, b) => byName(a.name, b.name));
  const cut = silent.length > MOST_SILENT_ZONES ? ` (the first ${MOST_SILENT_ZONES})` : "";
  return (
    silent.length > 0 &&
    h(
      "details",
      {},
      h("summary", {}, `Zones without a fresh count${cut}`),
      table(silent.slice(0, MOST_SILENT_ZONES), (zone) => zone.id, [
        ["Zone", (zone) => h("a", { href: `#/zone/${zone.id}` }, name(zone.name))],
        ["State", stateOf],
        ["Last count", (zone) => ago(zone.observedAt, now()), "number"],
      ]),
    )
  );
}
