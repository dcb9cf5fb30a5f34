export type { Matrix, Prior } from '../../../plugins/usermodel/model.js';
export {
  NBWordVec,
  deriveCategoryScores,
  logisticRegression,
  maximumWordsToClassify,
  minimumWordsToClassify,
  processWordsFromHTML,
  testRun,
  textBlobIntoWordVec,
  vectorIndexOfMax,
} from './analysis.js';
export {
  getAdsRelevanceModel,
  getLocaleInfo,
  getLocalesSync,
  getMatrixDataSync,
  getNotificationsModel,
  getPriorDataSync,
  matrixFileLocation,
  priorFileLocation,
  setLocaleSync,
  wrappedJSONReadSync,
} from './data.js';
