// The script of org.taxlab.ui.embed.EmbedPage. It needs no cookie and no storage.
import "../charts/chart";
import { element } from "../dom";
import { Frames } from "./frames";
import { Results } from "./results";
import { type Slider, Sliders } from "./sliders";

interface Setup {
  version: string;
  proviso: string;
  sliders: Slider[];
}

function start(root: HTMLElement, lab: HTMLAnchorElement): void {
  const setup: Setup = JSON.parse(root.dataset.setup ?? "");
  if (setup.proviso) root.append(element("p", { class: "notice" }, setup.proviso));
  const sliders = new Sliders(setup.sliders, update);
  const frames = new Frames(new Results(root, sliders.element, update));

  function update(): void {
    const moves = sliders.moves.map((move) => ["set", move]);
    lab.search = new URLSearchParams(moves).toString();
    const query = [...new URLSearchParams(location.search), ["version", setup.version], ...moves];
    void frames.want(`${location.pathname}/frame?${new URLSearchParams(query)}`);
  }

  update();
}

const root = document.getElementById("embed");
const lab = document.querySelector<HTMLAnchorElement>("#open-lab");
// A page that only refuses has neither.
if (root && lab) start(root, lab);
