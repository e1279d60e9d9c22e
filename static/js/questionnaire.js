// htmx saves a step while it is typed in. This covers the moments between two saves.
(() => {
  const form = document.getElementById("step");
  const turn = form.elements._turn;
  const warning = document.getElementById("unsaved");
  let savedTurn = turn.value;
  let sentTurn = turn.value;
  let isSubmitted = false;
  const isSaved = () => savedTurn === turn.value;

  function answers() {
    const data = new FormData(form);
    data.delete("_files");
    return data;
  }

  // An answer and "I don't know" exclude each other.
  function keepOne(changed) {
    const question = changed.closest(".question");
    const box = question?.querySelector("[name=_unknown]");
    if (!box) return;
    if (changed !== box) box.checked = false;
    else if (box.checked) {
      for (const control of question.querySelectorAll(".field input")) {
        if (control.type === "checkbox") control.checked = false;
        else control.value = "";
      }
    }
  }

  form.addEventListener("input", (event) => {
    keepOne(event.target);
    turn.value = Number(turn.value) + 1;
    isSubmitted = false;
  });
  form.addEventListener("submit", () => { isSubmitted = true; });
  form.addEventListener("htmx:beforeRequest", (event) => {
    if (isSubmitted) event.preventDefault();
    sentTurn = turn.value;
  });
  form.addEventListener("htmx:afterRequest", (event) => {
    if (event.detail.successful) savedTurn = sentTurn;
    warning.hidden = event.detail.successful || isSubmitted;
    for (const control of form.querySelectorAll(".field > [name][aria-describedby]")) {
      const notes = document.getElementById(control.getAttribute("aria-describedby"));
      control.setAttribute("aria-invalid", Boolean(notes.querySelector(".error")));
    }
  });

  // Before unloading, so that a reload finds the last keystrokes. Phones give notice only by hiding the page.
  function saveOnLeaving() {
    if (!isSaved() && !isSubmitted) navigator.sendBeacon(form.getAttribute("hx-post"), answers());
  }
  addEventListener("beforeunload", saveOnLeaving);
  document.addEventListener("visibilitychange", saveOnLeaving);

  // The server respells saved answers for the new language. Carrying the page's values over could undo another tab's.
  document.getElementById("preferences").addEventListener("click", async (event) => {
    const link = event.target.closest("a");
    if (!link) return;
    event.preventDefault();
    event.stopPropagation();
    const reply = isSaved() || await fetch(form.getAttribute("hx-post"), { method: "POST", body: answers() }).then((sent) => sent.ok, () => false);
    warning.hidden = reply;
    isSubmitted = reply;
    if (reply) location.assign(link.href);
  }, { capture: true });

  // A file is sent as soon as it is chosen. Pressing the button after that would only wipe a refusal off the page.
  const attach = document.getElementById("attach");
  if (attach) {
    attach.hidden = true;
    document.getElementById("files").addEventListener("change", () => attach.click());
  }
  document.getElementById("private-link").addEventListener("focus", (event) => event.target.select());
  form.querySelector("[aria-invalid=true]")?.focus();
})();
