// Runs a model through time with EPANET, and prints the starts of its pumps and the least of its run times in seconds.
// The arguments are the folder into which releng/test installed epanet-js, the model, the days and the number of runs.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const [installed, model, days, runs] = process.argv.slice(2);
const { InitHydOption, LinkProperty, Project, TimeParameter, Workspace } =
  createRequire(join(installed, "index.js"))("epanet-js");

const workspace = new Workspace();
await workspace.loadModule();
workspace.writeFile("model.inp", readFileSync(model));
const project = new Project(workspace);
project.open("model.inp", "model.rpt", "model.out");
project.setTimeParameter(TimeParameter.Duration, days * 86400);

function run(afterStep) {
  project.openH();
  project.initH(InitHydOption.NoSave);
  do {
    project.runH();
    afterStep();
  } while (project.nextH() > 0);
  project.closeH();
}

let starts = 0;
let ran = false;
run(() => {
  const running = project.getLinkValue(project.getLinkIndex("Lead"), LinkProperty.Flow) > 0;
  starts += running && !ran ? 1 : 0;
  ran = running;
});
let leastS = Infinity;
for (let i = 0; i < runs; i++) {
  const began = performance.now();
  run(() => {});
  leastS = Math.min(leastS, (performance.now() - began) / 1000);
}
console.log(starts, leastS);
