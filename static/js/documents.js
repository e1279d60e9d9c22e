// Asks for this page again, ever less often, until the PDF is ready or has failed.
(async () => {
  const shown = document.getElementById("document");
  for (let wait = 250; ; wait = Math.min(wait * 1.3, 10000)) {
    await new Promise((resolve) => setTimeout(resolve, wait));
    try {
      const reply = await fetch(location.href);
      if (reply.status === 404) return location.reload();
      const page = new DOMParser().parseFromString(await reply.text(), "text/html");
      const settled = page.querySelector("#document > :not([data-status=pending])");
      if (settled) return shown.replaceChildren(settled);
    } catch {
      // The server may be restarting, and the job outlives that.
    }
  }
})();
