// Prints the least time in seconds that EPANET takes for one steady solution of a model that it has read.
// The arguments are the folder that holds epanet-js, and the model.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const [installed, model] = process.argv.slice(2);
const { InitHydOption, Project, Workspace } = createRequire(join(installed, "index.js"))("epanet-js");

const workspace = new Workspace();
await workspace.loadModule();
workspace.writeFile("model.inp", readFileSync(model));
const project = new Project(workspace);
project.open("model.inp", "model.rpt", "model.out");
let leastS = Infinity;
for (let i = 0; i < 2000; i++) {
  const began = performance.now();
  project.openH();
  project.initH(InitHydOption.NoSave);
  project.runH();
  project.closeH();
  leastS = Math.min(leastS, (performance.now() - began) / 1000);
}
console.log(leastS);
