import { report } from "./imported.js";

console.log(await report());
