// Narrows the page to what holds every word that is typed. Without it, everything is shown.
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const box = document.querySelector("#find");
const entries = [...document.querySelectorAll("[data-key]")].map((entry) => [
  entry,
  folded(entry.textContent),
]);
// A word may be cut short, but T1 does not find T15.
const pattern = (word) =>
  new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&") + (/\d$/.test(word) ? "(?!\\d)" : ""));

function narrow() {
  const words = folded(box.value).split(/\s+/).filter(Boolean).map(pattern);
  const found = new Set();
  for (const [entry, text] of entries) {
    entry.hidden = !words.every((word) => word.test(text));
    if (!entry.hidden) found.add(entry.dataset.key);
  }
  for (const mark of document.querySelectorAll("[data-of]")) {
    mark.classList.toggle("unfound", words.length > 0 && !found.has(mark.dataset.of));
  }
  document.querySelector("#none-found").hidden = found.size > 0 || words.length === 0;
}

let typing;
box.hidden = false;
box.addEventListener("input", () => {
  clearTimeout(typing);
  typing = setTimeout(narrow, 150);
});
document.addEventListener("click", (event) => {
  const link = event.target.closest("a")?.getAttribute("href");
  const target = link && document.querySelector(link);
  if (target?.hidden) {
    box.value = "";
    narrow();
  }
  if (target?.tagName === "DETAILS") target.open = true;
});
