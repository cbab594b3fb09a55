import type { StringSet } from '../../src/style-api.js';
import { PLAIN_BRITISH_DATES } from '../locales/en-GB.js';

const OFFICES = {
  us: 'United States Patent and Trademark Office',
  eu: 'European Patent Office',
  fr: 'Institut National de la Propriété Industrielle',
  de: 'Deutsches Patent- und Markenamt',
  uk: 'The Intellectual Property Office of the United Kingdom',
};

export const MLA_STRINGS: StringSet = {
  terms: {
    en: {
      ...Object.fromEntries(
        Object.entries(OFFICES).flatMap(([country, office]) =>
          ['patent', 'patreq'].map((kind) => [`office${kind}${country}`, office]),
        ),
      ),
      references: 'Works Cited',
      universitypress: 'University Press|UP',
      university: 'University|U',
      press: 'Press|P',
      withcommentator: 'commentary by',
      withannotator: 'annotations by',
      withintroduction: 'introduction by',
      withforeword: 'foreword by',
      withafterword: 'afterword by',
      volumes: 'volumes',
      chapter: 'chapter',
      jourser: 'series',
      newseries: 'new series',
      oldseries: 'old series',
      proceedingsof: 'Proceedings of|Proc. of',
      mathesis: 'Master’s thesis',
      phdthesis: 'doctoral dissertation|PhD dissertation',
      degreephd: 'doctoral dissertation|PhD dissertation',
      degreedphil: 'doctoral dissertation|DPhil dissertation',
      degreelic: 'Licentiate thesis',
      degreema: 'Master of Arts thesis|MA thesis',
      degreems: 'Master of Science thesis|MS thesis',
      degreemsc: 'Master of Science thesis|MSc thesis',
      degreemphil: 'Master of Philosophy thesis|MPhil thesis',
      degreemlitt: 'Master of Letters thesis|MLitt thesis',
      newspapersection: 'section|sec.',
      episode: 'episode',
      composer: 'composer',
      performer: 'performer',
      byproducer: 'produced by|prod.|prod.',
      bycomposer: 'composed by',
      byperformer: 'performed by',
      bynarrator: 'narrated by',
      byscreenplay: 'screenplay by',
      urlseen: 'accessed',
    },
  },
  dates: { en: PLAIN_BRITISH_DATES },
};
