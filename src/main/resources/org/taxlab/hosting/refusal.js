// The page's first request asks for a seat. If it is refused, Vaadin would leave the page blank.
{
  const open = XMLHttpRequest.prototype.open;
  XMLHttpRequest.prototype.open = function (...request) {
    if (String(request[1]).includes("v-r=init")) {
      XMLHttpRequest.prototype.open = open;
      this.addEventListener("load", () => {
        if ([403, 429, 503].includes(this.status)) {
          const refusal = new DOMParser().parseFromString(this.responseText, "text/html");
          document.documentElement.replaceWith(refusal.documentElement);
        }
      });
    }
    return open.apply(this, request);
  };
}
