// Keeps the workbench's results live. Without this script its buttons post the form and load the page again.
(() => {
  const form = document.getElementById("bench");
  const results = document.getElementById("results");
  const stale = document.getElementById("bench-stale");
  const LEAVES_THE_PAGE = ["save", "copy", "compare"];
  // The button whose effect has not come back yet. It goes with every request until it has.
  let pressed = null;
  let view = null;

  // A page that htmx restored by itself would have lost the listeners below.
  htmx.config.refreshOnHistoryMiss = true;

  const refresh = () => htmx.trigger(form, "refresh");

  form.addEventListener("submit", (event) => {
    const button = event.submitter;
    if (button?.name === "_do" && LEAVES_THE_PAGE.includes(button.value)) return;
    event.preventDefault();
    pressed = button;
    refresh();
  });

  form.addEventListener("input", ({ target }) => {
    // The reply on its way is for older text.
    htmx.trigger(form, "htmx:abort");
    target.closest(".slot")?.classList.toggle("answered", target.value !== "");
  });

  // These controls stand outside the form, so their events do not reach it.
  results.addEventListener("change", ({ target }) => target.name === "_compare" && refresh());
  document.querySelector(".bench-save").addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    form.requestSubmit(document.getElementById("bench-save"));
  });

  form.addEventListener("htmx:configRequest", ({ detail }) => {
    if (pressed) detail.parameters[pressed.name] = pressed.value;
    results.setAttribute("aria-busy", "true");
  });

  results.addEventListener("htmx:beforeSwap", () => {
    view = {
      open: [...results.querySelectorAll("details[id][open]")].map((fold) => fold.id),
      scrolled: document.getElementById("ranking")?.scrollTop ?? 0,
    };
  });

  results.addEventListener("htmx:afterSwap", () => {
    for (const id of view.open) document.getElementById(id)?.setAttribute("open", "");
    document.getElementById("ranking")?.scrollTo(0, view.scrolled);
    for (const field of form.querySelectorAll(".field")) {
      const faulty = String(field.querySelector(".field-notes .error") !== null);
      field.querySelector(":scope > :is(input, select, textarea)")?.setAttribute("aria-invalid", faulty);
    }
    if (pressed?.name === "_load") focusAfter(pressed.value);
    if (pressed?.value === "hold") results.querySelector(".product")?.scrollIntoView();
    pressed = null;
    showStale(false);
  });

  // The button that had the focus has been replaced along with the parts.
  function focusAfter(command) {
    const [action, index] = command.split(":");
    const parts = [...form.querySelectorAll(".load")];
    const part = action === "add" ? parts.at(-1) : parts[Math.max(0, index - 1)];
    (part?.querySelector(".field > :is(input, select)") ?? form.querySelector("#bench-parts summary")).focus();
  }

  // Old results must never pass for those of the new figures.
  function showStale(failed) {
    stale.hidden = !failed;
    results.classList.toggle("stale", failed);
    results.removeAttribute("aria-busy");
  }
  for (const failure of ["htmx:sendError", "htmx:responseError"]) form.addEventListener(failure, () => showStale(true));
})();
