// What both jobs show. Text from the server only ever becomes text nodes.

export const $ = (selector) => document.querySelector(selector);

const ICONS = {
  good: "M4 12.5l5.5 5.5L20 6.5",
  again: "M12 3.5v11m0 5.2v.3",
  bad: "M5 5l14 14M19 5L5 19",
  plain: "M4 12h16m-6-6 6 6-6 6",
};
// Pitch in hertz, for a tenth of a second each; zero is a rest.
const TUNES = { good: [880, 1320], again: [620, 0, 620], bad: [190, 190, 190, 190], plain: [880] };
const SHOWN_MS = 5000;

let audio, fading;

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

/** A line of a list, which is a button if it has `onclick`. */
export function row({ title, detail, mark, tone, onclick }, ...more) {
  const options = onclick ? { type: "button", onclick } : {};
  const text = [element("strong", {}, title), element("small", {}, detail)];
  const label = mark && element("span", { className: "mark" }, mark);
  if (label) label.dataset.tone = tone;
  const main = element(onclick ? "button" : "p", { className: "row", dir: "auto", ...options }, ...text);
  return element("li", {}, main, label, ...more);
}

export function say(node, text) {
  if (node.textContent !== (text ?? "")) node.textContent = text;
  node.hidden = !text;
}

export function showCount(number, words) {
  $("#count").hidden = number === null;
  $("#count strong").textContent = number?.toLocaleString();
  $("#count span").textContent = words;
}

export function showResult({ tone, word, name, type, detail, anyway }) {
  const result = $("#result");
  Object.assign(result, { hidden: false }).dataset.tone = tone;
  $("#result path").setAttribute("d", ICONS[tone]);
  for (const [part, text] of Object.entries({ h2: word, ".name": name, ".type": type, ".detail": detail })) {
    result.querySelector(part).textContent = text ?? "";
  }
  Object.assign($("#anyway"), { hidden: !anyway, onclick: anyway });
  // Two green results in a row must not look like one.
  result.animate({ filter: ["brightness(1.8)", "none"] }, 250);
  clearTimeout(fading);
  if (tone === "good" || tone === "plain") fading = setTimeout(hideResult, SHOWN_MS);
  signal(tone);
}

export function hideResult() {
  $("#result").hidden = true;
}

export function signal(tone) {
  if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(tone === "good" ? 60 : [150, 80, 150]);
  if (!wakeSound()) return;
  const voice = new OscillatorNode(audio, { type: "square" });
  TUNES[tone].forEach((pitch, beat) => voice.frequency.setValueAtTime(pitch, audio.currentTime + beat / 10));
  voice.connect(new GainNode(audio, { gain: 0.15 })).connect(audio.destination);
  voice.start();
  voice.stop(audio.currentTime + TUNES[tone].length / 10);
}

/** Browsers allow sound only after a touch, or while the camera is on. */
export function wakeSound() {
  audio ??= window.AudioContext && new AudioContext();
  audio?.resume().catch(() => {});
  return audio?.state === "running";
}

export function timeOf(moment) {
  const date = new Date(moment);
  const day = date.toDateString() === new Date().toDateString() ? {} : { weekday: "short" };
  return date.toLocaleString([], { ...day, hour: "numeric", minute: "2-digit" });
}

export function lines(...texts) {
  return texts.filter(Boolean).join("\n");
}

/** Without case or accents, for searching. */
export function folded(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}
