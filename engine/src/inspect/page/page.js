"use strict";
// Text from the file reaches the page only as text nodes.
const byId = id => document.getElementById(id);
const index = JSON.parse(byId("index").textContent);
const PAGE = 200;

function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter(child => child || child === 0));
  return element;
}

function push(map, key, value) {
  if (map.has(key)) map.get(key).push(value);
  else map.set(key, [value]);
}

const rows = index.rows.map(([object, thing, block, [id, name, version]]) => ({ object, thing, block, id, name, version }));
const lines = index.lines.map(([parent, child, link, number, unit]) => ({ parent: rows[parent], child: rows[child], link, number, unit }));
for (const line of lines) {
  (line.parent.below ??= []).push(line);
  (line.child.above ??= []).push(line);
}
const findings = index.findings.map(([owners, severity, line, message, help]) => ({ owners, severity, line, message, help }));
const findingsWithin = new Map();
for (const finding of findings) finding.owners.forEach(owner => push(findingsWithin, owner, finding));

const chunks = new Map();
function object(number) {
  const chunk = Math.floor(number / index.chunk);
  if (!chunks.has(chunk)) chunks.set(chunk, JSON.parse(byId(`objects-${chunk}`).textContent));
  const [block, distance, place, known, ...values] = chunks.get(chunk)[number % index.chunk];
  return {
    number, values, block: index.blocks[block], owner: distance ? number - distance : null,
    place: index.properties[place], title: known[0], users: known[1] ?? [],
  };
}

function owners(number) {
  const all = [];
  for (let at = number; at !== null; at = object(at).owner) all.push(at);
  return all;
}

// All that is inside an object follows it.
function inside(number) {
  const all = [];
  for (let at = number + 1; at < index.count && (object(at).owner ?? -1) >= number; at++) all.push(object(at));
  return all;
}

// A long list grows a page at a time.
function list(items, show) {
  const box = make("div");
  const more = from => {
    box.append(...items.slice(from, from + PAGE).map(show));
    if (from + PAGE >= items.length) return;
    const button = make("button", "", `Show more (${items.length - from - PAGE} left)`);
    button.onclick = () => { button.remove(); more(from + PAGE); };
    box.append(button);
  };
  more(0);
  return box;
}

// What is folded is made when it is first opened.
function fold(label, content, isOpen) {
  const box = make("details", "", make("summary", "", label));
  const fill = () => { if (box.children.length === 1) box.append(content()); };
  box.addEventListener("toggle", fill);
  if (isOpen) { box.open = true; fill(); }
  return box;
}

function link(number, text) {
  const anchor = make("a", "", text || "(blank)");
  anchor.href = `#${number}`;
  return anchor;
}

function amount(number, unit) {
  return number !== "" && make("span", "amount", `× ${number} ${unit}`);
}

function label(row, ...after) {
  const found = findingsWithin.get(row.thing);
  const severity = found?.some(finding => finding.severity === "error") ? "error" : "warning";
  const text = make("span", "row", link(row.object, row.id), row.name && make("span", "name", row.name),
    row.version && make("span", "version", `version ${row.version}`), ...after,
    found && make("span", `mark ${severity}`, found.length));
  text.dataset.thing = row.thing;
  return text;
}

const kind = row => make("span", "kind", index.blocks[row.block]);

// `step` is "below" for what a row is made of, and "above" for where it is used.
function branch(row, step, extra, isOpen) {
  const next = row[step];
  if (!next) return make("div", "leaf", label(row, extra));
  const show = line => branch(step === "below" ? line.child : line.parent, step, amount(line.number, line.unit), step === "below" && isOpen && next.length === 1 && !row.above);
  return fold(label(row, extra), () => list(next, show), isOpen);
}

// For each row below a top, how much of it the top takes, by unit. A line without a number counts once.
function rollUp(top) {
  const [order, seen, stack] = [[], new Set([top]), [[top, 0]]];
  while (stack.length) {
    const frame = stack.at(-1);
    const child = frame[0].below?.[frame[1]++]?.child;
    if (!child) order.push(stack.pop()[0]);
    else if (!seen.has(child)) { seen.add(child); stack.push([child, 0]); }
  }
  const [totals, done] = [new Map([[top, new Map([["", 1]])]]), new Set()];
  for (const row of order.reverse()) {
    done.add(row);
    const count = [...totals.get(row).values()].reduce((sum, part) => sum + part);
    for (const { child, number, unit } of row.below ?? []) {
      if (done.has(child)) return null;
      if (!totals.has(child)) totals.set(child, new Map());
      totals.get(child).set(unit, (totals.get(child).get(unit) ?? 0) + count * (number === "" ? 1 : Number(number)));
    }
  }
  totals.delete(top);
  return [...totals];
}

function totals(top) {
  const all = rollUp(top);
  if (!all) return make("div", "", "The structure contains itself, so it has no totals.");
  return list(all, ([row, units]) => make("div", "total", label(row, ...[...units].map(([unit, sum]) => amount(+sum.toPrecision(12), unit)))));
}

function showFinding(finding, withLink) {
  const place = withLink && finding.owners.length ? link(finding.owners[0], `line ${finding.line}`) : `line ${finding.line}`;
  return make("div", `finding ${finding.severity}`, place, `: ${finding.message}`, make("small", "", finding.help));
}

// An object is known by its own title, or by that of the nearest owner that has one.
function reference(number) {
  const own = object(number);
  const titled = own.title === undefined ? owners(number).map(object).find(owner => owner.title !== undefined) : own;
  return make("span", "", link(number, titled.title), make("span", "kind", own.block));
}

function showObject(own, parts, opened, depth) {
  const box = make("div");
  for (const finding of findingsWithin.get(own.number) ?? []) {
    if (finding.owners[0] === own.number) box.append(showFinding(finding));
  }
  for (let at = 0; at < own.values.length; at += 2) {
    const value = own.values[at + 1];
    box.append(make("div", "leaf value", make("span", "property", index.properties[own.values[at]]), typeof value === "number" ? reference(value) : value));
  }
  const held = parts.get(own.number) ?? [];
  const showPart = part => {
    const heading = make("span", "", make("span", "property", part.place), make("span", "kind", part.block));
    const isOpen = depth < 50 && (opened.has(part.number) || findingsWithin.has(part.number) || (depth < 4 && held.length < 9 && part.title === undefined));
    return fold(heading, () => showObject(part, parts, opened, isOpen ? depth + 1 : 0), isOpen);
  };
  box.append(list(held, showPart));
  return box;
}

let rowsOf;
function showDetails(number) {
  if (!rowsOf) {
    rowsOf = new Map();
    rows.forEach(row => push(rowsOf, row.thing, row));
  }
  const path = owners(number);
  const thing = path.find(owner => rowsOf.has(owner)) ?? path.at(-1);
  const all = rowsOf.get(thing) ?? [];
  const row = all.find(own => path.includes(own.object)) ?? all[0];
  const [own, held, parts] = [object(thing), inside(thing), new Map()];
  held.forEach(part => push(parts, part.owner, part));
  const users = [own, ...held].flatMap(part => part.users).filter(user => user < thing || user > thing + held.length);
  const heading = make("h2", "", row?.id ?? own.title, row?.name && make("span", "name", row.name), make("span", "kind", own.block));
  const content = [heading, row?.version && make("div", "property", `version ${row.version}`)];
  if (own.owner !== null) content.push(make("div", "", make("span", "property", "inside"), reference(own.owner)));
  if (row?.above) content.push(make("h3", "", "Where used"), list(row.above, line => branch(line.parent, "above", amount(line.number, line.unit))));
  if (row?.below) content.push(make("h3", "", "Rolled-up quantities"), totals(row));
  content.push(make("h3", "", "Properties"), showObject(own, parts, new Set(path), 0));
  if (users.length) content.push(make("h3", "", `Referred to by (${users.length})`), list(users, user => make("div", "", reference(user))));
  byId("details").replaceChildren(...content.filter(Boolean));
  byId("details").scrollTop = 0;
  for (const text of document.querySelectorAll("nav .row")) text.classList.toggle("chosen", text.dataset.thing === String(thing));
}

function showSummary() {
  const fields = Object.entries(index.header).map(([key, values]) => make("div", "value", make("span", "property", key), values.join(", ")));
  byId("details").replaceChildren(make("h2", "", `${index.count} objects`), ...fields, make("h3", "", `Findings (${findings.length})`),
    findings.length ? list(findings, finding => showFinding(finding, true)) : "The file passes its check.");
}

function navigate() {
  const number = /^#\d+$/.test(location.hash) ? Number(location.hash.slice(1)) : Infinity;
  if (number >= index.count) showSummary();
  // The objects come last in the page, and may still be on their way.
  else if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", navigate, { once: true });
  else showDetails(number);
}

function search() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  byId("results").hidden = !words.length;
  byId("contents").hidden = words.length > 0;
  const text = row => (row.text ??= `${row.id} ${row.name} ${index.blocks[row.block]}`.toLowerCase());
  const found = words.length ? rows.filter(row => words.every(word => text(row).includes(word))) : [];
  const isExact = row => row.id.toLowerCase() === words.join(" ");
  found.sort((one, other) => isExact(other) - isExact(one));
  byId("results").replaceChildren(make("h3", "", `${found.length} found`), list(found, row => branch(row, "below", kind(row))));
}

const kinds = new Map();
rows.slice(index.rest).forEach(row => push(kinds, index.blocks[row.block], row));
document.title = index.file;
const home = link("", index.file);
home.style.color = "inherit";
byId("title").append(home);
if (index.tops.length) {
  byId("contents").append(make("h3", "", "Trees"), list(index.tops, top => branch(rows[top], "below", kind(rows[top]), index.tops.length < 6)));
}
byId("contents").append(make("h3", "", index.tops.length ? "The rest" : "Objects"),
  ...[...kinds].map(([block, all]) => fold(`${block} (${all.length})`, () => list(all, row => make("div", "leaf", label(row))))));
byId("search").addEventListener("input", search);
addEventListener("hashchange", navigate);
navigate();
