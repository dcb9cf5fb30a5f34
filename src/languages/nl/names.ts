import { phrases } from '../lists.js';
import type { NameWords } from '../parts/names.js';

export const names = {
  leads: phrases('ik heet, mijn naam is, de naam is, op naam van, onder de naam, naam:'),
  hints: phrases('ik ben, het is, dit is, met, noem me'),
  trails: phrases('is mijn naam, hier'),
  links: phrases('voor, om, op, en, maar, vandaag, morgen, vanavond'),
  particles: phrases("het, 't, te"),
  titles: phrases('dhr, mevr, dr'),
  others: phrases(`help, hulp, prijs, prijzen, menu, openingstijden, reservering, tafel, medewerker, niemand,
    niets, anoniem, zeg, terug, hallo, hoi, doei`),
} satisfies NameWords;
