"use strict";
// Everything from the unit goes into the page as text nodes, never as markup.

const POLL_MS = 500;
const STALE_MS = 3000;
// A shape and a word for each aspect, so that colour is never the only sign.
const ASPECTS = {
  "green": ["go", "▲ green"],
  "permissive": ["yield", "△ gives way"],
  "arrow-yellow": ["clear", "◇ yellow arrow"],
  "yellow": ["clear", "◆ yellow"],
  "red": ["stop", "■ red"],
  "red-amber": ["stop", "■◆ red and amber"],
  "walk": ["go", "▲ walk"],
  "ped-clear": ["clear", "◆ clearing"],
  "dont-walk": ["stop", "■ don't walk"],
  "flash-red": ["stop", "□ flashing red"],
  "flash-yellow": ["clear", "◇ flashing yellow"],
  "dark": ["unlit", "○ dark"],
};
const FLASHING_ARROW = ["yield", "◁ flashing yellow arrow"];
const NOT_KNOWN = ["unlit", "? not known"];
const REQUEST_STATUS = { "granted": ["go", "✓"], "processing": ["unlit", "…"], "watch-other-traffic": ["clear", "!"] };

const byId = id => document.getElementById(id);
const percent = share => share === null ? "not known" : `${Math.round(100 * share)} %`;
// All groups read dark before the first tick, and while a cabinet is out of reach.
const lampsKnown = status => status.groups.some(group => group.aspect !== "dark");
const aspectOf = (status, group) => !lampsKnown(status) ? NOT_KNOWN
  : group.flashingYellowArrow && group.aspect === "permissive" ? FLASHING_ARROW : ASPECTS[group.aspect];
const utc = time => `${time.slice(0, 19).replace("T", " ")} UTC`;
let found = null;
let lastTicks = -1;
let advancedAt = performance.now();

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function fill(id, rows) {
  byId(id).replaceChildren(...rows.map(cells => element("tr", "", ...cells.map(cell => element("td", "", cell)))));
}

function meter(share) {
  const level = element("div", "");
  level.style.width = `${100 * Math.max(0, share)}%`;
  return element("div", "meter", level);
}

function stateOf(status) {
  if (status.mode === "flash") return status.flashSwitch ? "In flash, by the flash switch" : "In flash";
  if (status.ticks > 0 && !lampsKnown(status)) return "The lamps are not known";
  if (status.mode === "all-red") return "All traffic is stopped";
  if (status.mode === "starting") return status.lastChange ? "No stage is running" : "Starting";
  return `${status.mode === "changing" ? "Changing to" : "Running"} stage ${status.stage}${status.priority?.preempting ? ", preempted for an emergency vehicle" : ""}`;
}

function showFound() {
  document.querySelectorAll("#map [data-group]").forEach(part => part.classList.toggle("found", part.dataset.group === found));
  document.querySelectorAll("#lamps button").forEach(button => button.setAttribute("aria-pressed", button.value === found));
}

function findButton(group) {
  const button = element("button", "", group.name);
  Object.assign(button, { type: "button", value: group.id });
  button.addEventListener("click", () => {
    found = found === group.id ? null : group.id;
    showFound();
    if (found !== null) byId("map").scrollIntoView({ block: "nearest" });
  });
  return button;
}

function showLamps(status) {
  // The buttons stay from one poll to the next, or they would lose clicks and the focus.
  if (!byId("lamps").rows.length) fill("lamps", status.groups.map(group => [findButton(group), "", ""]));
  status.groups.forEach((group, i) => {
    const [, lamp, time] = byId("lamps").rows[i].cells;
    const [style, words] = aspectOf(status, group);
    lamp.replaceChildren(element("span", `badge ${style}`, words), group.called ? " called" : "");
    time.textContent = lampsKnown(status) ? `${Math.floor(group.forS)}\u00a0s` : "";
  });
}

function showMap(status) {
  document.querySelectorAll("#map .group").forEach((paths, i) =>
    paths.setAttribute("class", `group ${aspectOf(status, status.groups[i])[0]}`));
  showFound();
  document.querySelectorAll("#map .queue").forEach((strip, i) => {
    strip.style.strokeDasharray = `${status.queues[i].lengthM ?? 0} 100000`;
  });
  byId("vehicles").replaceChildren(...status.vehicles.map(vehicle => {
    const shape = document.createElementNS(byId("map").namespaceURI, "path");
    shape.setAttribute("d", "M0 -2.4L1 -1V2.2H-1V-1Z");
    shape.setAttribute("transform", `translate(${vehicle.eastM} ${-vehicle.northM}) rotate(${vehicle.headingDeg ?? 0})`);
    return shape;
  }));
}

function showStages(status) {
  const highest = Math.max(1e-9, ...status.stages.map(stage => stage.pressure));
  const weighed = !["fixed", "actuated"].includes(status.policy);
  byId("stages-title").textContent = weighed ? "Pressure by stage" : "Stages";
  fill("stages", status.stages.map(stage => [
    stage.id === status.stage ? element("strong", "", `► ${stage.id}`) : stage.id,
    ...weighed ? [meter(stage.pressure / highest), stage.pressure?.toFixed(2) ?? ""] : [""],
  ]));
  const change = status.lastChange;
  byId("reason").textContent = change ? `Last change ${Math.round(change.agoS)} s ago: ${change.reason}.` : "";
}

function showTraffic(status) {
  byId("traffic").textContent = `Vehicles tracked: ${status.trackedVehicles}. Learned connected share: `
    + `${percent(status.connectedShare)}. Trust in the data: ${percent(status.trust)}.`;
  fill("queues", status.queues.map(queue => [queue.approach, queue.lane, queue.vehicles === null ? "not known" : `${queue.vehicles.toFixed(1)} queued`]));
  const counts = Object.entries(status.messages).filter(([, count]) => count > 0);
  byId("messages").textContent = counts.length === 0
    ? "No message has been heard yet."
    : `Messages: ${counts.map(([result, count]) => `${count} ${result.replaceAll("_", " ")}`).join(", ")}.`;
}

function showDistrusts(status) {
  // Replaced only on a change, so that a long list stays where it was scrolled to.
  const texts = JSON.stringify(status.distrusts);
  if (byId("distrusts").dataset.shown === texts) return;
  byId("distrusts").dataset.shown = texts;
  const items = status.distrusts.map(concern => element("li", "doubt", concern.text));
  byId("distrusts").replaceChildren(...items.length ? items : [element("li", "note", "Nothing at present.")]);
}

function showRequests(status) {
  byId("priority").hidden = !status.priority;
  const rows = (status.priority?.requests ?? []).map(request => {
    const place = [request.role, request.approach && `on ${request.approach}`].filter(Boolean).join(" ");
    const way = [request.distanceM !== null && `${request.distanceM}\u00a0m`, request.arrivalS !== null && `${request.arrivalS}\u00a0s`];
    const [style, sign] = REQUEST_STATUS[request.status] ?? ["stop", "✕"];
    return [
      element("div", "", [place, ...way].filter(Boolean).join(", "), element("div", "note", `${request.text[0].toUpperCase()}${request.text.slice(1)}.`)),
      element("span", `badge ${style}`, `${sign} ${request.status.replaceAll("-", " ")}`),
    ];
  });
  fill("requests", rows.length ? rows : [[element("span", "note", "None at present."), ""]]);
}

function showOperation(status) {
  const sentences = [...status.operation];
  byId("manual").hidden = !status.manual;
  byId("manual").textContent = status.manual ? sentences.shift() : "";
  byId("plan").textContent = sentences.join(" ");
  const alarms = JSON.stringify(status.alarms);
  if (byId("alarms").dataset.shown === alarms) return;
  byId("alarms").dataset.shown = alarms;
  const items = status.alarms.map(alarm => alarm.end
    ? element("li", "doubt ended note", `Ended: ${alarm.text}`, element("div", "", `From ${utc(alarm.start)} to ${utc(alarm.end)}.`))
    : element("li", "doubt", alarm.text, element("div", "note", `Since ${utc(alarm.start)}. ${alarm.remedy}`)));
  byId("alarms").replaceChildren(...items.length ? items : [element("li", "note", "None in the last day.")]);
}

function show(status) {
  document.title = `${status.site} - cvmp`;
  byId("site").textContent = status.site;
  const time = status.ticks === 0 ? "" : ` ${utc(status.time)}.`;
  byId("state").textContent = `${stateOf(status)}. Policy ${status.policy}.${time}`;
  // Replaced only on a change, so that a remedy can be selected and copied.
  const faults = JSON.stringify(status.faults);
  if (byId("faults").dataset.shown !== faults) {
    byId("faults").dataset.shown = faults;
    byId("faults").replaceChildren(...status.faults.map(fault =>
      element("div", "alert", element("strong", "", `Fault: ${fault.what}`), fault.remedy)));
  }
  // What is down comes first, so that it is not lost among many detectors.
  fill("health", [...status.health].sort((a, b) => a.ok - b.ok).map(part => [
    element("div", "", part.name, element("div", "note", part.detail)),
    element("span", `badge ${part.ok ? "go" : "stop"}`, part.ok ? "✓ working" : "✕ down"),
  ]));
  showOperation(status);
  showRequests(status);
  showDistrusts(status);
  showLamps(status);
  showMap(status);
  showStages(status);
  showTraffic(status);
}

async function poll() {
  let trouble = "The control loop has stopped ticking. Look in the unit's log.";
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(), STALE_MS);
  try {
    const status = await (await fetch("status.json", { signal: request.signal })).json();
    // The drawing came with the page, and a unit that has restarted may have another site.
    if (status.ticks < lastTicks) location.reload();
    if (status.ticks !== lastTicks) advancedAt = performance.now();
    lastTicks = status.ticks;
    show(status);
  } catch {
    trouble = "The unit does not answer. Check that it runs, and the network.";
  }
  clearTimeout(timer);
  const stale = performance.now() - advancedAt > STALE_MS;
  document.body.classList.toggle("stale", stale);
  byId("lost").hidden = !stale;
  byId("lost").textContent = stale ? `${trouble} What is shown below is out of date.` : "";
  setTimeout(poll, POLL_MS);
}

byId("zoom").addEventListener("click", event => {
  const map = byId("map");
  const other = map.dataset.other;
  map.dataset.other = map.getAttribute("viewBox");
  map.setAttribute("viewBox", other);
  event.target.textContent = map.classList.toggle("whole") ? "Show the junction" : "Show all lanes";
});
poll();
