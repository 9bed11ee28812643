export { generate as setup } from "../../scripts/build/generate.ts";
