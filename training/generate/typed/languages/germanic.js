import { lines, phrases, words } from '../grammar.js';

export const german = {
  tag: 'de',
  country: words('de de de at ch'),
  given: words('Jürgen Katrin Stefan Ulrike Hans-Peter Lena Wolfgang Sabine Matthias Jörg Birgit Florian Heike Uwe'),
  family: words(`Müller Schneider Fischer Weber Becker Hoffmann Schäfer Krüger Zimmermann Böhm Lehmann Kaiser Vogel
    Schröder Neumann Hartmann Großmann von_Stein Baumgartner Pfeiffer Kühn Wiesinger Brandt Eichhorn`),
  vocabulary: words(`Grundlagen Entwicklung Einführung Methoden Forschung Praxis Theorie Unternehmen Digitalisierung
    Gesellschaft Bildung Schule Arbeit Sicherheit Daten Datenschutz Management Analyse Bewertung Anwendung Systeme
    Technik Wirtschaft Recht Geschichte Kultur Sprache Gesundheit Pflege Energie Verkehr Umwelt Nachhaltigkeit Kinder
    Deutschland Europa Handbuch Leitfaden Konzepte Anforderungen Qualität Steuerung Kommunikation Medien Zukunft Wandel
    Herausforderungen Ergebnisse Studie Vergleich Überblick Definition Vorteile Kosten Umsatz Nutzung Softwareentwicklung
    Künstliche Intelligenz digitale soziale empirische qualitative neue moderne öffentlichen deutschen agile erklärt
    einfach verstehen gestalten Lernen Versicherung Beschäftigte Informatik Psychologie Politik Bevölkerung Jahr`),
  link: words('und und der der des für in im von zur zum mit bei als in_der für_die und_die auf am_Beispiel'),
  opening: phrases('Die; Der; Das; Eine; Zur; Einführung in die; Grundlagen der; Über; Handbuch'),
  question: phrases('Was ist; Was ist ein; Wie funktioniert; Was sind; Warum; Welche'),
  company: phrases('GmbH; AG; e.V.; e. V.; GmbH & Co. KG; SE; Deutschland; Stiftung'),
  bodies: lines(`
    ‹Bundesministerium|Bundesamt|Institut|Landesamt|Bundeszentrale|Deutsche Gesellschaft› für $topic
    ‹Deutscher|Deutsche|Statistisches|Die|Verband der|Stadt|Verein› $Word‹| $Word›
  `),
  city: words('Berlin München Wiesbaden Stuttgart Frankfurt_am_Main Wien Köln Weinheim Heidelberg Zürich Bonn'),
  publishers: phrases(`Springer Vieweg; Springer Gabler; Beltz; De Gruyter; $family Verlag; $family; Suhrkamp; Hanser;
    $brand-Verlag; Springer Fachmedien; C.H. Beck; dpunkt.verlag; VS Verlag für Sozialwissenschaften`),
  universities: phrases('Universität $city; Technische Universität $city; Hochschule $city; TU $city; FH $city'),
  journals: phrases('Zeitschrift für $topic; $topic; $Word aktuell; Archiv für $topic; Praxis der $topic'),
  newspapers: phrases('Süddeutsche Zeitung; Der Spiegel; Die Zeit; Handelsblatt; $brand Zeitung'),
  meetings: phrases('Tagungsband $topic $recent; Handbuch $topic; $small. Fachtagung $topic'),
  and: 'und',
  etAl: '‹et al.|et al.|u. a.|u.a.›',
  eds: '‹Hrsg.|Hrsg.|Hg.›',
  editedBy: '‹hrsg. von|Hrsg. von|herausgegeben von›',
  translatedBy: '‹Übers. von|übersetzt von›',
  pp: '‹S. |S. |S.|Seiten ›',
  vol: '‹Bd. |Jg. |Band |Vol. ›',
  no: '‹Nr. |Heft |H. |Ausgabe ›',
  ed: '{edition:$small.‹|||, überarbeitete|, aktualisierte und erweiterte|, überarb.›} ‹Aufl.|Auflage›',
  undated: '‹o.J.|o. J.|o.D.|o. D.|ohne Jahr|kein Datum›‹|||-a| - b| – c| a›',
  days: '‹$dd.$mm.$recent|$dd.$mm.$recent|$day. $month $recent|$day.$small.$recent›',
  available: phrases(`Online:; URL:; Verfügbar unter:; Online verfügbar unter; Abgerufen von; unter:; Online unter:;
    Abrufbar unter; Adresse:; in:; Quelle:; Online im Internet:; [Online]. Verfügbar unter:`),
  accessed: phrases(`Zugriff am; Zugriff:; abgerufen am; Abgerufen am; letzter Aufruf:; zuletzt geprüft am; Stand:;
    Abruf:; letzter Zugriff:; besucht am; Zugriff am:; aufgerufen am; zuletzt abgerufen am; Zugegriffen:; Abrufdatum:`),
  retrieved: 'Abgerufen am {urldate:$days}‹,|› von',
  thesis: phrases('Dissertation; Masterarbeit; Bachelorarbeit; Diplomarbeit; Diss.'),
  report: phrases('Technischer Bericht; Arbeitspapier; Forschungsbericht; Vorlesungsskript'),
  documentation: phrases('Dokumentation; Handbuch; Startseite; Datenblatt'),
  laws: phrases('Gesetz ‹über|zur› $phrase ($acronym~G); Verordnung über $phrase; § $medium $acronym $heading'),
};

export const dutch = {
  tag: 'nl',
  country: words('nl be'),
  given: words('Pieter Sanne Joost Marieke Willem Femke Bram Annelies'),
  family: words('de_Vries Jansen van_den_Berg Bakker Visser Smit Meijer van_Dijk Mulder Hoekstra Vermeulen Peeters'),
  vocabulary: words(`onderzoek onderwijs ontwikkeling zorg beleid gezondheid jongeren kwaliteit samenleving werk recht
    geschiedenis gemeente cijfers handboek gedrag leren duurzame sociale nieuwe Nederlandse veiligheid gevolgen taal`),
  link: words('van van_de en in voor op met in_het bij over'),
  opening: phrases('De; Het; Een; Inleiding in de'),
  question: phrases('Wat is; Hoe werkt; Waarom'),
  bodies: phrases('Ministerie van $topic; Centraal Bureau voor de $Word; Nederlands $Word Instituut; Rijksoverheid'),
  city: words('Amsterdam Utrecht Den_Haag Leuven Groningen Bussum'),
  publishers: phrases('Boom; Noordhoff Uitgevers; Uitgeverij $family; Coutinho'),
  universities: phrases('Universiteit $city; Hogeschool van $city'),
  journals: phrases('Tijdschrift voor $topic; $topic'),
  and: 'en',
  eds: '‹red.|Red.›',
  pp: '‹p. |pp. |blz. ›',
  no: 'nr. ',
  ed: '{edition:$small~e} ‹druk|dr.›',
  undated: '‹z.d.|z.j.›',
  days: '‹$day $month $recent|$dd-$mm-$recent›',
  available: phrases('Beschikbaar op:; Geraadpleegd van; Opgehaald van; via'),
  accessed: phrases('Geraadpleegd op; geraadpleegd op; Geopend; bezocht op'),
  retrieved: 'Geraadpleegd op {urldate:$days}, van',
  thesis: phrases('Proefschrift; Masterscriptie'),
  laws: 'Wet op de $phrase',
};

export const swedish = {
  tag: 'sv',
  country: words('se'),
  given: words('Lars Åsa Björn Karin Göran Ingrid Anders Maja'),
  family: words('Andersson Lindström Johansson Bergqvist Sjöberg Nyström Ekholm Åberg Holmgren Karlsson'),
  vocabulary:
    words(`forskning utveckling skolan hälsa samhälle lärande barn metoder arbete miljö vård kvalitativ svenska
    undersökning betydelse säkerhet utbildning perspektiv företag hållbar statistik historia språk erfarenheter`),
  link: words('och i för av på om med till inom'),
  opening: phrases('En; Att; Den; Om'),
  question: phrases('Vad är; Hur fungerar; Varför'),
  bodies: phrases('$Word~verket; $Word~styrelsen; Myndigheten för $group; Statistiska centralbyrån'),
  city: words('Stockholm Lund Göteborg Uppsala Malmö'),
  publishers: phrases('Studentlitteratur; Liber; Natur & Kultur; $family förlag'),
  universities: phrases('$city~s universitet; Högskolan i $city'),
  journals: phrases('Tidskrift för $group; Svensk $group'),
  and: 'och',
  etAl: '‹et al.|m.fl.›',
  in: '‹I|I:›',
  eds: 'red.',
  pp: '‹s. |ss. ›',
  no: 'nr ',
  ed: '{edition:$small‹.|:e›} uppl.',
  undated: 'u.å.',
  days: '‹$recent-$mm-$dd|$day $month $recent›',
  available: phrases('Tillgänglig:; Hämtad från; Tillgänglig på:'),
  accessed: phrases('Hämtad; hämtad; Använd; läst'),
  retrieved: 'Hämtad {urldate:$days} från',
  thesis: phrases('Doktorsavhandling; Examensarbete; Kandidatuppsats'),
  laws: 'SFS $year:$large. Lag om $phrase',
};
