/** Word lists that several rules share, written as the choices of a phrase. */
const anyOf = (list: string): string => `(${list.trim().replace(/\s*,\s*/g, "|")})`;

export const CONDITION = anyOf(`
  acne, addiction, adhd, allergies, allergy, alzheimer's, anxiety, arthritis, asthma, autism, baldness, bipolar,
  blood pressure, burnout, cancer, cellulite, cholesterol, cold sores, constipation, covid, dementia, depression,
  diabetes, disease, diseases, disorder, disorders, dysfunction, eczema, epilepsy, fatigue, fibromyalgia, flu, gout,
  hair loss, headaches, hypertension, ibs, illness, illnesses, infection, infections, infertility, inflammation,
  insomnia, menopause, migraine, migraines, obesity, ocd, pain, panic attacks, pcos, psoriasis, ptsd, reflux, rosacea,
  sciatica, sleep apnea, symptoms, tinnitus, trauma, tumors, tumours, ulcers, wounds, aches, addictions, alcoholism,
  anemia, bloating, brain fog, colds, common cold, colitis, cough, coughs, cramps, crohn's, dandruff,
  dermatitis, endometriosis, fungus, hangover, hangovers, heartburn, hemorrhoids, herpes, hiv, impotence, incontinence,
  indigestion, injuries, injury, leaky gut, lupus, nausea, neuropathy, osteoporosis, parkinson's, plantar fasciitis,
  prediabetes, rashes, scars, schizophrenia, snoring, tendonitis, vertigo, warts, wrinkles,
  *itis, *algia, *phobia, anaemia, concussion, hernia, herniated disc*, slipped disc*, hot flashes, hot flushes, ed,
  sleeplessness, sore throat*, sprains, syndrome, tumor, tumour, varicose veins`);

/** What may stand between a verb and its condition: "cures your chronic back pain". */
export const OF_CONDITION = `${anyOf(`
  your, their, my, his, her, a, an, all, any, the, even, you of, me of, yourself of, everything from, all kinds of,
  all types of, even the worst, the worst`)}? ${anyOf(`
  chronic, severe, mild, stubborn, persistent, type #, high, social, childhood, adult, seasonal, clinical, crippling,
  the root cause of, signs of, symptoms of`)}? ${anyOf(`
  back, lower back, joint, knee, neck, nerve, heart, skin, gut, eating, sleep, erectile, mental, autoimmune, liver,
  kidney, shoulder, muscle, period, acid`)}? ${CONDITION}`;

export const TRAIT = anyOf(`
  overweight, obese, fat, depressed, anxious, diabetic, bipolar, autistic, disabled, infertile, pregnant, bald,
  balding, going bald, addicted, an addict, an alcoholic, a diabetic, menopausal, hiv positive, gay, lesbian, bisexual,
  transgender, trans, queer, a christian, christian, a muslim, muslim, jewish, hindu, buddhist, catholic, an atheist,
  black, asian, hispanic, latino, latina, an immigrant, a felon, a convicted felon, a union member, a democrat,
  a republican, divorced, widowed, broke, bankrupt, in debt, drowning in debt, buried in debt, behind on rent,
  behind on bills, behind on your rent, behind on your bills, behind on your mortgage, losing your hair,
  going through a divorce, getting divorced, a single mom, a single mum, a single dad, a single parent,
  living paycheck to paycheck, # years old, over # years old`);

export const DEGREE = "(still|also|too|so|really|feeling|currently|newly|recently|a bit)?";

export const PROBLEM = anyOf(
  "stress, risk, risks, debt, worry, worries, cravings, fear, doubt, problems, toxins, cellulite, wrinkles",
);

export const OUT_OF_WORK = anyOf(`
  unemployed, underpaid, undervalued, overworked, jobless, laid off, made redundant, fired, out of work, out of a job,
  between jobs, job hunting, job searching, looking for a job, looking for a new job, looking for work, burned out,
  burnt out, unhappy at work`);

export const FED_UP = "(tired of|sick of|fed up with|fed up of|had enough of|done with|bored of|frustrated with)";

export const JOB = "(job|career|role|salary|pay|paycheck|wage|boss|manager|employer|# to #|# #)";
