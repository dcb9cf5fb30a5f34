const ENGLISH = `
  a an the this that these those some any
  i me my we us our you your he him his she her it its they them their there
  am is are was were be been do does did have has had can could will would should may might
  's 'm 'd 're 've 'll
  to of in on at for from with by about as and or but if so than then
  what when where who why how which
  please want need like get tell know just
`;

/**
 * Words that turn up in messages on any subject. A few examples cannot show that they are common, so without this
 * list "i want a pizza" looks much like "i want a refund". Only English has one.
 */
export function functionWords(languageCode: string): ReadonlySet<string> {
  return new Set(languageCode === 'en' ? ENGLISH.trim().split(/\s+/) : []);
}
