// biome-ignore-all lint/performance/useDomNodeTextContent: the tests are about what a user can see
// Finds things on the page as a user would: by their visible or accessible names.
(() => {
  const faults = [];
  addEventListener("error", (event) => faults.push(`script error: ${event.message}`));
  addEventListener("unhandledrejection", (event) => faults.push(`unhandled: ${event.reason}`));
  addEventListener("securitypolicyviolation", (event) => faults.push(`policy: ${event.violatedDirective} ${event.blockedURI}`));

  async function until(probe, wanted) {
    for (const end = Date.now() + 40_000; Date.now() < end; await new Promise((resolve) => setTimeout(resolve, 20))) {
      const found = probe();
      if (found) return found;
    }
    throw new Error(`never saw ${wanted} on this page:\n${document.body.innerText.slice(0, 2500)}`);
  }

  const nameOf = (element) => (element.ariaLabel ?? (element.labels?.[0]?.querySelector("span") ?? element.labels?.[0] ?? element).textContent).trim();
  const controls = () => [...document.querySelectorAll("button, summary, select, textarea, input, .window td, .window th"), ...document.links];
  const control = (name) => until(() => controls().find((element) => nameOf(element) === name && element.checkVisibility()), `the control "${name}"`);

  // A chart may grow as it is drawn, a moment after the page. During a run, one is due most of the time.
  async function chartsDrawn() {
    for (const end = Date.now() + 1500; Date.now() < end && document.querySelector(".chart[aria-busy]"); ) {
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  }

  Object.assign(window, {
    faults,
    until,
    control,
    async centreOf(name) {
      await chartsDrawn();
      const element = await control(name);
      element.scrollIntoView({ block: "center" });
      // A click lands where the control is once the page has stopped moving.
      for (let last; last !== element.getBoundingClientRect().top; await new Promise(requestAnimationFrame)) {
        last = element.getBoundingClientRect().top;
      }
      const box = element.getClientRects()[0];
      return [box.x + box.width / 2, box.y + box.height / 2];
    },
    async selectAll(name) {
      const element = await control(name);
      element.focus();
      element.select();
    },
    async choose(name, option) {
      const list = await control(name);
      const options = [...list.options];
      list.value = (options.find((o) => o.value === option) ?? options.find((o) => o.text.startsWith(option))).value;
      list.dispatchEvent(new Event("change", { bubbles: true }));
    },
    valueOf_: async (name) => (await control(name)).value,
    see: (selector, pattern) =>
      until(
        () => [...document.querySelectorAll(selector)].map((e) => e.innerText).find((text) => new RegExp(pattern, "s").test(text)),
        `/${pattern}/ in ${selector}`,
      ),
  });
})();
