// Languages with only enough words to show their alphabets and their styles' terms.
import { phrases, words } from '../grammar.js';

export const finnish = {
  tag: 'fi',
  country: words('fi'),
  given: words('Matti Päivi Juha Sirkka Antti Tuula'),
  family: words('Korhonen Virtanen Mäkinen Hämäläinen Koskela Järvinen Lehtonen Saarinen'),
  vocabulary: words(`tutkimus kehittäminen johtaminen terveys opetus laadullinen menetelmät yrityksen Suomessa opas
    perusteet hoitotyön asiakas ympäristö turvallisuus käytäntö lasten hyvinvointi`),
  link: words('ja sekä'),
  city: words('Helsinki Tampere Jyväskylä Turku'),
  publishers: phrases('Tammi; $family Oy; Gaudeamus'),
  and: '&',
  eds: 'toim.',
  in: 'Teoksessa',
  pp: 's. ',
  days: '$day.$small.$recent',
  online: 'Verkkoaineisto',
  available: phrases('Saatavissa:; Saatavilla:'),
  accessed: phrases('Viitattu; Luettu; Haettu'),
  retrieved: 'Haettu {urldate:$days} osoitteesta',
  thesis: phrases('Opinnäytetyö; Pro gradu -tutkielma; Väitöskirja'),
};

export const ukrainian = {
  tag: 'uk',
  foreignShare: 0,
  country: words('ua gov.ua'),
  given: words('Олена_Іванівна Андрій_Петрович Юлія Тарас_Євгенович'),
  family: words('Коваленко Бондаренко Ткачук Мельник Кравчук Олійник Гриценко'),
  vocabulary: words(`аналіз розвиток системи управління дослідження основи методи освіти безпеки даних України
    підприємства теорія застосування якості інформаційних технології сучасні проблеми навчання`),
  link: words('і та в на для з'),
  opening: phrases('Вступ до; Основи'),
  question: phrases('Що таке; Як працює'),
  city: words('К. Київ Львів Харків'),
  publishers: phrases('Наукова думка; Видавництво $acronym; $Word'),
  journals: phrases('Вісник $group; $topic'),
  and: 'та',
  etAl: 'та ін.',
  editedBy: 'за ред.',
  pp: 'С. ',
  days: '$dd.$mm.$recent',
  online: 'Електронний ресурс',
  available: phrases('URL:; Режим доступу:; Режим доступу до ресурсу:'),
  accessed: 'дата звернення:',
};
