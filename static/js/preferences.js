// Carries what is typed but not yet sent across a change of language or units.
(() => {
  const menu = document.getElementById("preferences");
  if (!menu) return;
  const KEY = "typed-before-switch";
  const SKIPPED = ["hidden", "password", "file", "submit", "button"];
  const isTick = (control) => control.type === "checkbox" || control.type === "radio";
  const isLine = (control) => control.tagName === "INPUT" && control.type === "text" && !("verbatim" in control.dataset);

  // Names repeat between forms and rows, so each control is known by its name and its turn.
  function controls() {
    const seen = new Map();
    return [...document.querySelectorAll("main :is(input, select, textarea)[name]")]
      .filter((control) => !SKIPPED.includes(control.type))
      .map((control) => {
        seen.set(control.name, (seen.get(control.name) ?? 0) + 1);
        return [`${control.name}#${seen.get(control.name)}`, control];
      });
  }

  menu.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (!link) return;
    // A live page moves its address as it is typed in.
    const address = new URL(link.href);
    address.searchParams.set("next", location.pathname + location.search);
    link.href = address;
    const values = controls().map(([key, control]) => [key, isTick(control) ? control.checked : control.value]);
    sessionStorage.setItem(KEY, JSON.stringify({ path: location.pathname, style: menu.dataset.style, values }));
  });

  async function restore({ path, style, values }) {
    if (path !== location.pathname) return;
    const before = new Map(values);
    const present = controls().filter(([key]) => before.has(key));
    const body = new URLSearchParams({ _style: style });
    for (const [key, control] of present) if (isLine(control) && before.get(key)) body.append(control.name, before.get(key));
    const reply = await fetch(menu.dataset.respell, { method: "POST", body });
    if (!reply.ok) return;
    const respelled = new Map(Object.entries(await reply.json()));
    let changed = null;
    for (const [key, control] of present) {
      const property = isTick(control) ? "checked" : "value";
      const value = isLine(control) && before.get(key) ? respelled.get(control.name).shift() : before.get(key);
      if (control[property] === value) continue;
      control[property] = value;
      changed = control;
      control.closest("details")?.setAttribute("open", "");
    }
    for (const type of ["input", "change"]) changed?.dispatchEvent(new Event(type, { bubbles: true }));
  }

  const kept = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  if (kept) restore(JSON.parse(kept));
})();
