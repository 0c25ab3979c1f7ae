"use strict";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function typeset() {
  for (const element of all(".tex")) {
    const isDisplayed = element.parentElement.classList.contains("formula");

    // Inline mode with \displaystyle, because only inline formulas break across lines.
    katex.render((isDisplayed ? "\\displaystyle " : "") + element.textContent, element, {
      throwOnError: false,
      strict: false,
      maxExpand: Infinity,
      trust: context => context.command === "\\htmlClass",
    });
  }
}

function openAll(selector) {
  const closed = all(selector).filter(details => !details.open);
  closed.forEach(details => details.open = true);
  return () => closed.forEach(details => details.open = false);
}

// Records the width of each formula's widest unbreakable part, from which the style sheet shrinks it to fit any column or sheet.
async function measure() {
  await Promise.all([...document.fonts].map(font => font.load()));
  const closeAgain = openAll("details");
  const formulas = all(".formula > .tex");
  document.body.classList.add("measuring");
  const widths = formulas.map(tex => tex.offsetWidth / parseFloat(getComputedStyle(tex).fontSize));
  document.body.classList.remove("measuring");
  formulas.forEach((tex, index) => tex.style.setProperty("--ems", widths[index] + 0.5));
  closeAgain();
}

function showOnly(kind) {
  all(".filter button").forEach(button => button.setAttribute("aria-pressed", button.dataset.show === kind));
  all(".entry").forEach(entry => entry.hidden = kind !== "" && entry.dataset.kind !== kind);
  all(".source").forEach(source => source.hidden = all(".entry", source).every(entry => entry.hidden));
}

addEventListener("beforeprint", () => addEventListener("afterprint", openAll(".card details, .hypotheses"), { once: true }));
all(".filter button").forEach(button => button.addEventListener("click", () => showOnly(button.dataset.show)));
typeset();
measure().then(() => document.documentElement.dataset.ready = "");
