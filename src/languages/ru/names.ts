import { phrases } from '../lists.js';
import type { NameWords } from '../parts/names.js';

export const names = {
  leads: phrases('меня зовут, моё имя, моя фамилия, на имя, имя:'),
  hints: phrases('я, это, зовите меня'),
  links: phrases('на, в, и, но, сегодня, завтра'),
  others: phrases(`помощь, помогите, цена, цены, меню, бронь, столик, оператор, никто, ничего, аноним, секрет,
    неважно, хочу, скажу, назад, привет, здравствуйте, пока, добрый`),
} satisfies NameWords;
