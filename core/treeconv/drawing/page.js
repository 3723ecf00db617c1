"use strict";
const PAGE_SIZE = 25;
const MARKS = {
  backup: "With backups or fallbacks",
  placeholder: "With placeholders",
  different: "With differences",
  marked: "With marked words",
  error: "With errors",
};

const byId = (id) => document.getElementById(id);
const records = (kind) =>
  Array.from(document.querySelectorAll(`script.${kind}`), (node) => JSON.parse(node.textContent));

// Strings become text nodes, so nothing in a treebank is ever read as markup.
function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const sentences = records("sentence");
let chosen = sentences;
let first = 0;

function figure(panel, direction) {
  const node = element("figure", {}, element("figcaption", {}, panel.title));
  const width = panel.width ?? 500;
  node.style.setProperty("--width", `${width}px`);
  node.style.flexGrow = width;
  if (!panel.svg) {
    node.append(element("pre", {}, panel.text));
    return node;
  }
  // svg.py has escaped every text in the drawing.
  const picture = element("div", { className: "picture", innerHTML: panel.svg });
  picture.notes = panel.notes;
  picture.dir = panel.expression ? "ltr" : direction;
  node.append(picture);
  if (panel.expression) {
    const expression = element("code", {}, panel.expression);
    node.append(element("details", {}, element("summary", {}, "Expression"), expression));
  }
  return node;
}

function article(sentence) {
  const scores = Object.entries(sentence.scores).map(([name, value]) =>
    element("span", { className: "score" }, `${name} `, element("b", {}, `${+value.toFixed(3)}`)));
  const words = sentence.words.flatMap((word, index) => {
    const span = element("span", {}, word);
    span.classList.toggle("backup", sentence.leftOver.includes(index + 1));
    span.classList.toggle("marked", sentence.marked.includes(index + 1));
    span.dataset.word = index;
    return [span, " "];
  });
  const tags = sentence.tags.map((tag) => element("span", { className: "score tag" }, tag));
  const node = element("article", {},
    element("div", { className: "heading" }, element("h2", {}, sentence.id), ...tags, ...scores),
    element("p", { className: "words", dir: sentence.direction }, ...words));
  for (const [heading, text] of sentence.lines) {
    node.append(element("p", { className: "line" }, element("b", {}, heading), element("bdi", {}, text)));
  }
  if (sentence.error) node.append(element("p", { className: "error" }, sentence.error));
  if (sentence.panels.length) {
    const figures = sentence.panels.map((panel) => figure(panel, sentence.direction));
    node.append(element("div", { className: "panels" }, ...figures));
  }
  if (sentence.script.length) {
    const edits = sentence.script.map((edit) => element("li", {}, edit));
    node.append(element("details", { open: edits.length <= 12 },
      element("summary", {}, sentence.marked.length ? "Lost claims" : "Edits"), element("ol", {}, ...edits)));
  }
  return node;
}

// A note is a set of words, as bits in hexadecimal, and then its lines.
function noteOf(text) {
  const [words, ...lines] = text.closest(".picture").notes[text.dataset.n];
  return { words: BigInt(`0x${words}`), lines };
}

// Shows the note of a word or a node, and lights up its words in the sentence and in all trees.
function point(event) {
  for (const node of document.querySelectorAll(".linked")) node.classList.remove("linked");
  const target = event.target.closest("[data-n], [data-word]");
  const note = byId("note");
  note.hidden = true;
  if (!target) return;
  const entry = target.closest("article");
  const texts = Array.from(entry.querySelectorAll("[data-n]"));
  const isWord = "word" in target.dataset;
  const words = isWord ? 1n << BigInt(target.dataset.word) : noteOf(target).words;
  const same = texts.filter((text) => words && noteOf(text).words === words);
  for (const node of [target, ...same]) node.classList.add("linked");
  for (const span of entry.querySelectorAll("[data-word]")) {
    if ((words >> BigInt(span.dataset.word)) & 1n) span.classList.add("linked");
  }
  const described = isWord ? same[0] : target;
  const lines = described ? noteOf(described).lines : [];
  if (!lines.length) return;
  Object.assign(note, { textContent: lines.join("\n"), hidden: false });
  const box = target.getBoundingClientRect();
  note.style.left = "0";
  const left = Math.min(box.left, document.documentElement.clientWidth - note.offsetWidth - 8);
  note.style.left = `${Math.max(0, left) + scrollX}px`;
  note.style.top = `${box.bottom + scrollY + 6}px`;
}

function turnTo(start) {
  first = start;
  const shown = chosen.slice(first, first + PAGE_SIZE);
  byId("sentences").replaceChildren(...shown.map(article));
  byId("count").value = shown.length
    ? `${first + 1}–${first + shown.length} of ${chosen.length}`
    : "No sentences";
  byId("previous").disabled = first === 0;
  byId("next").disabled = first + PAGE_SIZE >= chosen.length;
  scrollTo(0, Math.min(scrollY, document.querySelector("header").offsetHeight));
}

function searchable(sentence) {
  const { id, words, labels, error, lines, panels } = sentence;
  const texts = [...lines.map(([, text]) => text), ...panels.map((panel) => panel.text)];
  sentence.text ??= [id, ...words, labels, error, ...texts].join(" ").toLowerCase();
  return sentence.text;
}

function choose() {
  const terms = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const mark = byId("filter").value;
  chosen = sentences.filter((sentence) =>
    (!mark || sentence.marks.includes(mark) || sentence.tags.includes(mark)) &&
    terms.every((term) => searchable(sentence).includes(term)));
  const order = byId("order").value;
  if (order) {
    const [sign, name] = [order[0] === "+" ? 1 : -1, order.slice(1)];
    // Sentences without this score come last in both directions.
    const key = (sentence) => (name in sentence.scores ? sign * sentence.scores[name] : Infinity);
    chosen.sort((a, b) => key(a) - key(b) || 0);
  }
  turnTo(0);
}

function offerChoices() {
  for (const [mark, title] of Object.entries(MARKS)) {
    const count = sentences.filter((sentence) => sentence.marks.includes(mark)).length;
    if (!count) continue;
    byId("filter").add(new Option(`${title} (${count})`, mark));
    if (mark !== "error") byId("legend").append(element("span", { className: mark }, mark));
  }
  for (const tag of new Set(sentences.flatMap((sentence) => sentence.tags))) {
    const count = sentences.filter((sentence) => sentence.tags.includes(tag)).length;
    byId("filter").add(new Option(`${tag[0].toUpperCase()}${tag.slice(1)} (${count})`, tag));
  }
  for (const name of new Set(sentences.flatMap((sentence) => Object.keys(sentence.scores)))) {
    byId("order").add(new Option(`${name}, lowest first`, `+${name}`));
    byId("order").add(new Option(`${name}, highest first`, `-${name}`));
  }
}

const faults = new Set(sentences.flatMap((sentence) => Object.keys(sentence.faults)));
for (const sentence of sentences.filter((sentence) => !sentence.error)) {
  for (const name of faults) sentence.scores[name] = sentence.faults[name] ?? 0;
  if (sentence.words.length) sentence.scores.words ??= sentence.words.length;
}
byId("summary").textContent = records("summary").flat().join("\n");
offerChoices();
for (const id of ["search", "filter", "order"]) byId(id).oninput = choose;
byId("full-size").oninput = (event) =>
  document.body.classList.toggle("full-size", event.target.checked);
byId("sentences").onpointerover = byId("sentences").onclick = point;
byId("previous").onclick = () => turnTo(first - PAGE_SIZE);
byId("next").onclick = () => turnTo(first + PAGE_SIZE);
choose();
