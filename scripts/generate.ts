import { generate } from "./build/generate.ts";

await generate();
