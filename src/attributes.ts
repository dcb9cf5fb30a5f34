export { AttributeBayes, type AttributeOptions, type AttributeReport } from './text/attributes.js';
