import type { Form } from "../tracks/config.ts";
import type { Dimension, Rubric } from "./rubric.ts";

const dimension = (name: string, question: string, none: string, some: string, full: string): Dimension => ({
  name,
  weight: 1,
  question,
  levels: { 0: none, 3: some, 5: full },
});

const DIMENSIONS = {
  HP: dimension(
    "Hook",
    "Does the opening give a stranger a reason to stay?",
    "A greeting or a preamble",
    "A clear promise or a surprising claim",
    "A scene or a question that cannot be left unfinished",
  ),
  ER: dimension(
    "Emotional resonance",
    "Does it touch something that the audience has felt?",
    "Facts only",
    "A feeling that most would recognise",
    "A private feeling, put so exactly that people reply with their own story",
  ),
  QL: dimension(
    "Quotable lines",
    "Would a sentence survive being lifted out and passed on?",
    "None would",
    "One would",
    "Several would, from different parts",
  ),
  NA: dimension(
    "Narrative",
    "Does each part make the next one necessary?",
    "The parts could come in any order",
    "One thread, with slack in it",
    "A set-up, a turn, and an ending that pays off the opening",
  ),
  AB: dimension(
    "Audience breadth",
    "How many people is this about?",
    "A few insiders",
    "One trade, hobby or stage of life",
    "Nearly anyone who meets it",
  ),
  SR: dimension(
    "Social resonance",
    "Does it speak to something that people are arguing about now?",
    "It has no tie to the moment",
    "It joins a live debate on a familiar side",
    "It gives a name to something that many have noticed",
  ),
  SAT: dimension(
    "Satire",
    "Does irony or parody carry the point?",
    "It is played straight",
    "One ironic device runs through it",
    "The form itself is the joke, and turns on the teller too",
  ),
  NV: dimension(
    "Novelty",
    "Will the audience meet an idea that is new to them?",
    "The usual advice",
    "A known idea from a fresh side",
    "It overturns a belief, and shows why",
  ),
  EV: dimension(
    "Evidence",
    "Are the claims backed by something that can be checked?",
    "Assertion only",
    "One concrete case or figure",
    "First-hand proof for every main claim",
  ),
  UT: dimension(
    "Usefulness",
    "Can someone act on it today?",
    "There is nothing to do with it",
    "One step that they could try",
    "A whole method, worth saving for later",
  ),
  CL: dimension(
    "Clarity",
    "Is the point understood at the first pass?",
    "It is hard to say what the point is",
    "One point, with detours or jargon",
    "One point, and every sentence serves it",
  ),
  CV: dimension(
    "Conversation",
    "Does it leave the audience something to say?",
    "There is nothing to add",
    "A question that invites a short answer",
    "A stand that people will want to back or contest from experience",
  ),
  TS: dimension(
    "Shareability",
    "Does passing it on make the sender look good?",
    "It would be awkward to send",
    "It suits one particular friend",
    "It says what the sender wishes to be known for",
  ),
  PI: dimension(
    "Pain",
    "How badly does the audience want this solved?",
    "They do not see it as a problem",
    "It annoys them enough to search",
    "It is costing them now, and they have tried other fixes",
  ),
  OF: dimension(
    "Offer",
    "Is it plain what to do next, and why now?",
    "No next step",
    "A clear step with a general benefit",
    "One easy step, a specific gain, and the main risk removed",
  ),
};

const GENERAL = ["HP", "ER", "NV", "UT", "CL", "AB", "TS"] as const;

const BY_FORM: Readonly<Record<Form, readonly (keyof typeof DIMENSIONS)[]>> = {
  "opinion-video": ["ER", "HP", "QL", "NA", "AB", "SR", "SAT"],
  "long-essay": ["HP", "NV", "EV", "NA", "QL", "ER", "AB"],
  "short-text": ["HP", "CL", "NV", "ER", "CV", "TS"],
  podcast: ["HP", "NA", "NV", "ER", "QL", "AB"],
  "tutorial-builder": ["HP", "PI", "UT", "CL", "EV", "AB"],
  ad: ["HP", "PI", "CL", "EV", "OF"],
  other: GENERAL,
  mixed: GENERAL,
};

/** Equal weights: which dimensions matter for an account is for a bump to find out. */
export function starterRubric(form: Form): Rubric {
  const dimensions = Object.fromEntries(BY_FORM[form].map((code) => [code, DIMENSIONS[code]]));
  return { version: "v0", scale: 5, dimensions };
}
