// Reads cases as JSON, and prints their releases and the seconds that the fastest round took.
const Engine = require("publicodes").default;

const engine = new Engine({
  "F conc": null,
  Kow: null,
  "R conc water": null,
  "RHO fluid": "1000 kg/m3",
  "V fluid": "200 m3/jour",
  "F form": 1,
  "F elim": 0,
  "F degr": 0,
  "C proc": "F conc * RHO fluid / (1 - F conc)",
  "E water": "C proc * V fluid * F form / (R conc water * Kow + 1) * (1 - F elim) * (1 - F degr)",
});

function release([content, Kow, ratio]) {
  engine.setSituation({ "F conc": content, Kow, "R conc water": ratio });
  return engine.evaluate("E water").nodeValue;
}

const { cases, rounds } = JSON.parse(require("fs").readFileSync(0, "utf8"));
let releases, seconds = Infinity;
for (let round = 0; round < rounds; round++) {
  const start = performance.now();
  releases = cases.map(release);
  seconds = Math.min(seconds, (performance.now() - start) / 1000);
}
console.log(JSON.stringify({ releases, seconds }));
