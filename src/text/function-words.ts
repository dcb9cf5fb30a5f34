const WORDS = new Map(
  Object.entries({
    en: `a an the this that these those some any
      i me my we us our you your he him his she her it its they them their there
      am is are was were be been do does did have has had can could will would should may might
      's 'm 'd 're 've 'll
      to of in on at for from with by about as and or but if so than then
      what when where who why how which
      please want need like get tell know just`,
    de: `der die das den dem des ein eine einen einem einer ich mir mich mein meine meinen wir uns du dir dich dein
      sie ihr ihre er es bin bist ist sind war habe hast hat haben habt kann kannst können zu von in im an am auf für
      mit bei und oder aber wenn was wann wo wer warum wie welche bitte möchte will brauche`,
    es: `el la los las un una unos unas este esta ese esa yo me mi mis nos tú te tu tus usted él ella se su sus lo le
      soy eres es son está están estoy hay he ha tengo tiene puedo puede a al de del en con por para y o pero que qué
      cuándo dónde quién cómo cuál favor quiero quisiera necesito`,
    fr: `le la les l un une des du ce cet cette ces c je j me m moi mon ma mes nous tu te t toi ton ta vous votre vos
      il elle ils se s son sa suis es est êtes sont ai as a avez peux peut pouvez à au aux de d en dans sur pour avec
      par et ou mais que qu quoi quand où qui pourquoi comment quel quelle plaît veux voudrais besoin`,
    it: `il lo la i gli le l un uno una questo questa io mi me mio mia noi ci tu ti tuo voi vi lui lei si suo sono
      sei è siete ho hai ha avete posso può a al di del della da in su per con e o ma che cosa quando dove chi perché
      come quale favore voglio vorrei`,
    nl: `de het een dit dat deze die ik me mij mijn we wij ons je jij jouw u uw jullie hij zij ze er ben bent is zijn
      was heb hebt heeft hebben kan kunt kunnen te van in op aan voor met bij naar en of maar als wat wanneer waar wie
      waarom hoe welke alsjeblieft graag wil`,
    pt: `o a os as um uma este esta esse essa isso eu me meu minha nós tu te você vocês ele ela se seu sua sou é são
      está estão estou há tenho tem posso pode ao de do da em na com por para e ou mas que quando onde quem como qual
      favor quero queria preciso`,
    ru: `я меня мне мой моя мои мы нас ты тебя тебе вы вас вам ваш он она они это этот есть был быть могу можно в на с
      у к о по из за для от и а или но если ли бы что когда где кто почему как какой пожалуйста хочу нужно`,
    ja: 'は が を に へ で と の も か ね よ て た し です ます たい する 私 これ それ この その 何 ください',
    th: 'ฉัน ผม เรา คุณ นี้ นั้น เป็น คือ มี จะ ที่ ของ ใน กับ และ หรือ อะไร ไหม ครับ ค่ะ คะ นะ หน่อย ขอ อยาก',
    zh: '我 我们 我們 我的 我要 我想 你 你们 你們 您 他 她 它 这 這 那 的 了 吗 嗎 呢 吧 在 和 很 什么 什麼 怎么 怎麼 请 請 想',
  }),
);

/**
 * Words that turn up in messages on any subject. A few examples cannot show that they are common, so without these
 * lists "i want a pizza" looks much like "i want a refund". Words for yes and no are left out on purpose.
 */
export function functionWords(languageCode: string): ReadonlySet<string> {
  return new Set(WORDS.get(languageCode)?.split(/\s+/));
}
