// The city as the server last told it: one stream fills it, and every view reads it.

import { REVOKED } from "./lib/api.js";
import { currentKey, signOut } from "./lib/session.js";
import { follow } from "./lib/stream.js";

/** @import { Request, Step, Zone } from "./lib/types.js" */

/** Twice the longest pause between the server's pictures of the city. */
const OLD_AFTER_MILLIS = 10_000;
const GATHER_MILLIS = 100;
const OPEN = ["PENDING", "WAITING", "ASSIGNED", "PARKED"];

export const city = {
  /** @type {Map<string, Zone>} */
  zones: new Map(),
  /** The open ones, oldest first. @type {Map<string, Request>} */
  requests: new Map(),
  /** @type {Step | null} */
  lastStep: null,
  loaded: false,
  /** By the server's clock, since a tablet's may be wrong. */
  toldAt: Date.now(),
};

let heardAt = performance.now();
let shownAt = heardAt;
let gathering = 0;
/** Filled aside after a reset, so that the map never shows half the cars. @type {Map<string, Request> | null} */
let arriving = null;
const changes = new EventTarget();

/** The server's time, in milliseconds since 1970. */
export const now = () => city.toldAt + (performance.now() - heardAt);

/** A hidden tab does not listen, so silence counts only from when it was shown. */
export const isLive = () => document.hidden || performance.now() - Math.max(heardAt, shownAt) < OLD_AFTER_MILLIS;

/** @param {Request["status"][]} statuses */
export const requestsIn = (...statuses) => [...city.requests.values()].filter((car) => statuses.includes(car.status));

/** Calls `render` now and after each change, until the signal aborts. @param {AbortSignal} signal @param {() => void} render */
export function watch(signal, render) {
  changes.addEventListener("change", render, { signal });
  render();
}

/** @param {AbortSignal} signal */
export function connect(signal) {
  follow("/console/events", currentKey(), signal, hear).catch(() => signOut(REVOKED));
  document.addEventListener("visibilitychange", () => (shownAt = performance.now()));
  // In silence too, views must learn that their figures are old.
  setInterval(() => isLive() || announce(), 1000);
}

/** @param {string} event @param {string} json */
function hear(event, json) {
  if (event === "city") {
    takeZones(JSON.parse(json));
    announce();
  } else if (event === "reset") {
    arriving = new Map();
  } else if (event === "request") {
    /** @type {Request} */
    const request = JSON.parse(json);
    const requests = arriving ?? city.requests;
    if (OPEN.includes(request.status)) requests.set(request.id, request);
    else requests.delete(request.id);
  } else if (event === "synced") {
    city.requests = arriving ?? city.requests;
    arriving = null;
    announce();
  }
}

/** @param {{now: string, whole: boolean, zones: Zone[], deleted: string[], lastStep: Step | null}} news */
function takeZones(news) {
  if (news.whole) city.zones.clear();
  news.zones.forEach((zone) => city.zones.set(zone.id, zone));
  news.deleted.forEach((id) => city.zones.delete(id));
  city.lastStep = news.lastStep;
  city.toldAt = Date.parse(news.now);
  city.loaded = true;
  heardAt = performance.now();
}

function announce() {
  gathering ||= setTimeout(() => {
    gathering = 0;
    changes.dispatchEvent(new Event("change"));
  }, GATHER_MILLIS);
}
