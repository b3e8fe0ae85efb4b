// One lead's questions and notes.

import { $, element } from "./screen.js";

const RATINGS = [1, 2, 3, 4, 5];

/**
 * Shows the form. `onEdit` gets only what changed, so that another phone's answers stay.
 * `onDraft` gets the same after each key and tap, or null if nothing is left to save.
 */
export function openLead({ tone, word, name, detail, notes, answers }, questions, onEdit, onDraft) {
  const dialog = $("#lead");
  const field = dialog.querySelector("textarea");
  $("#lead .who").dataset.tone = tone;
  $("#lead .word").textContent = word ?? "";
  $("#lead-name").textContent = name;
  $("#lead .detail").textContent = detail;
  field.value = notes;

  const changed = new Map();
  let seen = { stored: notes, shown: field.value }; // a textarea changes line endings
  const onAnswer = (code, answer) => {
    changed.set(code, answer);
    onDraft(unsaved());
  };
  const asked = questions.map((each) => ask(each, answers.get(each.code), (to) => onAnswer(each.code, to)));
  $("#lead .questions").replaceChildren(...asked);
  field.oninput = () => onDraft(unsaved());

  const unsaved = () => {
    const edit = {};
    if (field.value !== seen.shown) Object.assign(edit, { exhibitor_notes: field.value, seen_notes: seen.stored });
    if (changed.size) {
      edit.responses_json = Object.fromEntries([...changed].filter(([, answer]) => !isBlank(answer)));
      edit.cleared_answer_li = [...changed.keys()].filter((code) => isBlank(changed.get(code)));
    }
    return Object.keys(edit).length ? edit : null;
  };
  const save = () => {
    const edit = unsaved();
    if (field.value !== seen.shown) seen = { stored: field.value, shown: field.value };
    changed.clear();
    if (edit) onEdit(edit);
  };
  // However the form is left, even by locking the phone, what was typed is kept.
  dialog.onclose = document.onvisibilitychange = save;
  dialog.showModal();
  $("#lead .scrolls").scrollTop = 0;
}

/** By code, from any of the shapes that scanners store. */
export function answersOf(responses) {
  const isObject = (value) => value !== null && typeof value === "object";
  const pairs = Array.isArray(responses)
    ? responses.filter(isObject).map((item) => [item.code, item])
    : Object.entries(isObject(responses) ? responses : {});
  return new Map(pairs.map(([code, each]) => [code, isObject(each) && "response" in each ? each.response : each]));
}

function ask({ question, type, choices }, answer, onChange) {
  const given = [answer ?? []].flat().map(String);
  if (type === "text") {
    const oninput = (event) => onChange(event.target.value);
    const input = element("input", { value: given.join("; "), dir: "auto", oninput });
    return element("label", { dir: "auto" }, question, input);
  }
  const values = type === "rating" ? RATINGS : choices;
  const isOn = (button) => button.getAttribute("aria-pressed") === "true";
  const buttons = values.map((value) => {
    const button = element("button", { type: "button" }, String(value));
    button.setAttribute("aria-pressed", given.includes(String(value)));
    button.onclick = () => {
      const wasOn = isOn(button);
      if (type !== "choices") for (const other of buttons) other.setAttribute("aria-pressed", false);
      button.setAttribute("aria-pressed", !wasOn);
      const chosen = values.filter((_, position) => isOn(buttons[position]));
      onChange(type === "choices" ? chosen : (chosen[0] ?? ""));
    };
    return button;
  });
  return element("fieldset", {}, element("legend", { dir: "auto" }, question), ...buttons);
}

function isBlank(answer) {
  return String(answer).trim() === "";
}
