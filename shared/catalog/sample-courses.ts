/** The courses that the local stack starts with. Their pictures are in `cli/local/sample-pictures`. */
import type { CourseDetails } from './rules/course.ts';

function described(summary: string, skills: string[], bring: string): string {
  const list = skills.map((skill) => `- ${skill}`).join('\n');
  return [summary, '## What you learn', list, '## What to bring', bring].join('\n\n');
}

export const SAMPLE_COURSES = {
  'AWS-101': {
    title: 'AWS Fundamentals',
    category: 'Cloud',
    description: described(
      'Accounts, identity, networks, storage and compute in one day. You deploy a small web application and learn to read its bill. No cloud experience is needed.',
      [
        'Set up an account safely, with roles in place of shared keys',
        'Put a web application online, and take it down again',
        'Tell what each line of the bill is for',
      ],
      'A laptop with a browser. **We provide the AWS account.**',
    ),
    translations: {
      de: {
        title: 'AWS-Grundlagen',
        category: 'Cloud',
        description: 'Konten, Netzwerke, Speicher und Rechenleistung an einem Tag. Sie brauchen keine Cloud-Erfahrung.',
      },
      fr: {
        title: 'Les bases d’AWS',
        category: 'Cloud',
        description: 'Comptes, réseaux, stockage et calcul en une journée. Aucune expérience du cloud n’est requise.',
      },
      es: {
        title: 'Fundamentos de AWS',
        category: 'Nube',
        description: 'Cuentas, redes, almacenamiento y cómputo en un día. No se necesita experiencia en la nube.',
      },
      ar: {
        title: 'أساسيات AWS',
        category: 'الحوسبة السحابية',
        description: 'الحسابات والشبكات والتخزين والحوسبة في يوم واحد. لا تلزم خبرة سابقة في الحوسبة السحابية.',
      },
    },
  },
  'MSG-210': {
    title: 'Messaging with Queues and Topics',
    category: 'Cloud',
    description: described(
      'Design systems that keep working when a part fails. Covers ordering, retries, dead letters and repeated messages, with exercises on SQS and SNS.',
      [
        'Choose between a queue, a topic and a stream',
        'Write a listener that survives a message arriving twice',
        'Empty a dead-letter queue without making things worse',
      ],
      'A laptop with **Node.js** and an editor that you like.',
    ),
    translations: {
      de: {
        title: 'Messaging mit Queues und Topics',
        category: 'Cloud',
        description: 'Entwerfen Sie Systeme, die weiterlaufen, wenn ein Teil ausfällt. Mit Übungen zu SQS und SNS.',
      },
      fr: {
        title: 'Messagerie : files et sujets',
        category: 'Cloud',
        description: 'Concevez des systèmes qui résistent aux pannes, avec des exercices sur SQS et SNS.',
      },
      es: {
        title: 'Mensajería con colas y temas',
        category: 'Nube',
        description: 'Diseñe sistemas que siguen funcionando cuando falla una parte, con ejercicios en SQS y SNS.',
      },
      ar: {
        title: 'المراسلة بالطوابير والمواضيع',
        category: 'الحوسبة السحابية',
        description: 'صمّم أنظمة تواصل عملها حين يتعطل جزء منها، مع تمارين عملية.',
      },
    },
  },
  'DDB-220': {
    title: 'Data Modelling for DynamoDB',
    category: 'Data',
    description: described(
      'Start from access patterns and arrive at keys, indexes and transactions. Bring a schema of your own for the afternoon workshop.',
      [
        'List the questions that your data must answer',
        'Design keys and indexes that answer each in one call',
        'Estimate what a design costs before you build it',
      ],
      'A schema from your own work, **on paper**.',
    ),
    translations: {
      de: {
        title: 'Datenmodellierung für DynamoDB',
        category: 'Daten',
        description:
          'Von den Zugriffsmustern zu Schlüsseln, Indizes und Transaktionen. Bringen Sie ein eigenes Schema mit.',
      },
      fr: {
        title: 'Modéliser ses données pour DynamoDB',
        category: 'Données',
        description: 'Des modes d’accès aux clés, index et transactions. Apportez votre propre schéma.',
      },
      es: {
        title: 'Modelado de datos para DynamoDB',
        category: 'Datos',
        description:
          'De los patrones de acceso a las claves, los índices y las transacciones. Traiga su propio esquema.',
      },
      ar: {
        title: 'نمذجة البيانات في DynamoDB',
        category: 'البيانات',
        description: 'من أنماط الوصول إلى المفاتيح والفهارس والمعاملات. أحضر مخططًا من عملك.',
      },
    },
  },
  'TS-150': {
    title: 'TypeScript in Practice',
    category: 'Programming',
    description: described(
      'For JavaScript developers who want the compiler on their side: narrowing, generics, checking outside data, and moving an existing code base over.',
      [
        'Read a long type error calmly',
        'Check outside data once, at the edge',
        'Turn on `strict` in an old code base, a folder at a time',
      ],
      'A laptop, and about **a year of JavaScript**.',
    ),
    translations: {
      de: {
        title: 'TypeScript in der Praxis',
        category: 'Programmierung',
        description: 'Für alle, die JavaScript schreiben und den Compiler auf ihrer Seite haben wollen.',
      },
      fr: {
        title: 'TypeScript en pratique',
        category: 'Programmation',
        description: 'Pour les développeurs JavaScript qui veulent faire du compilateur un allié.',
      },
      es: {
        title: 'TypeScript en la práctica',
        category: 'Programación',
        description: 'Para quienes programan en JavaScript y quieren tener al compilador de su lado.',
      },
      ar: {
        title: 'تطبيقات عملية في TypeScript',
        category: 'البرمجة',
        description: 'لمطوري جافاسكربت الذين يريدون أن يعمل المصرّف لصالحهم.',
      },
    },
  },
  'SEC-300': {
    title: 'Threat Modelling Workshop',
    category: 'Security',
    description: described(
      'Find the weak points of a design before it is built. Small groups work through a real architecture and leave with a ranked list of fixes.',
      [
        'Draw a system so that its trust boundaries show',
        'Rank what you find by harm and effort',
        'Run a one-hour review with your own team',
      ],
      'Nothing. We work **at the whiteboard**.',
    ),
    translations: {
      de: {
        title: 'Workshop Bedrohungsanalyse',
        category: 'Sicherheit',
        description: 'Finden Sie die Schwachstellen eines Entwurfs, bevor er gebaut wird.',
      },
      fr: {
        title: 'Atelier de modélisation des menaces',
        category: 'Sécurité',
        description: 'Repérez les points faibles d’une conception avant de la réaliser.',
      },
      es: {
        title: 'Taller de modelado de amenazas',
        category: 'Seguridad',
        description: 'Encuentre los puntos débiles de un diseño antes de construirlo.',
      },
      ar: {
        title: 'ورشة نمذجة التهديدات',
        category: 'الأمن',
        description: 'اكتشف نقاط الضعف في التصميم قبل تنفيذه، ضمن مجموعات صغيرة.',
      },
    },
  },
  'LEAD-120': {
    title: 'Leading Your First Team',
    category: 'Leadership',
    description: described(
      'One-to-ones, feedback, delegation and planning for engineers who have just become leads. Mostly practice, in pairs.',
      [
        'Hold a one-to-one that both of you look forward to',
        'Give feedback that is heard',
        'Hand over work without taking it back',
      ],
      'One conversation that you have been **putting off**.',
    ),
    translations: {
      de: {
        title: 'Das erste Team führen',
        category: 'Führung',
        description: 'Einzelgespräche, Feedback, Delegieren und Planen für alle, die gerade ein Team übernommen haben.',
      },
      fr: {
        title: 'Diriger sa première équipe',
        category: 'Management',
        description: 'Entretiens, retours, délégation et planification pour les nouveaux responsables.',
      },
      es: {
        title: 'Dirigir su primer equipo',
        category: 'Liderazgo',
        description: 'Reuniones individuales, comentarios, delegación y planificación para nuevos responsables.',
      },
      ar: {
        title: 'قيادة فريقك الأول',
        category: 'القيادة',
        description: 'اللقاءات الفردية والملاحظات والتفويض والتخطيط لمن تولّى قيادة فريق حديثًا.',
      },
    },
  },
  'SQL-110': {
    title: 'SQL in Six Evenings',
    category: 'Data',
    description: described(
      'From a first SELECT to joins, grouping and window functions, with a week between evenings to try each on your own data.',
      [
        'Answer a question from several tables at once',
        'Group, rank and compare with last month',
        'See why a query is slow',
      ],
      'A laptop. **No programming experience** is needed.',
    ),
    translations: {
      de: {
        title: 'SQL an sechs Abenden',
        category: 'Daten',
        description: 'Vom ersten SELECT bis zu Joins und Fensterfunktionen, mit je einer Woche zum Üben.',
      },
      fr: {
        title: 'SQL en six soirées',
        category: 'Données',
        description: 'Du premier SELECT aux jointures et aux fonctions de fenêtrage, avec une semaine pour pratiquer.',
      },
      es: {
        title: 'SQL en seis tardes',
        category: 'Datos',
        description: 'Del primer SELECT a las uniones y las funciones de ventana, con una semana para practicar.',
      },
      ar: {
        title: 'تعلّم SQL في ست أمسيات',
        category: 'البيانات',
        description: 'من أول استعلام إلى الربط والتجميع، مع أسبوع للتدرب بين كل أمسيتين.',
      },
    },
  },
  'ARC-400': {
    title: 'Architecture Masterclass',
    category: 'Cloud',
    description: described(
      'Two days on a system of your own with a working architect. You leave with a design that you can defend, and a plan for getting there.',
      [
        'Find the few decisions that are hard to undo',
        'Write each down on one page',
        'Test a design against failure, growth and cost',
      ],
      'A diagram of your system. **Lunch is included** on both days.',
    ),
    translations: {
      de: {
        title: 'Meisterklasse Architektur',
        category: 'Cloud',
        description: 'Zwei Tage an Ihrem eigenen System. Sie gehen mit einem Entwurf und einem Plan nach Hause.',
      },
      fr: {
        title: 'Master class d’architecture',
        category: 'Cloud',
        description: 'Deux jours sur votre propre système. Vous repartez avec une conception et un plan.',
      },
      es: {
        title: 'Clase magistral de arquitectura',
        category: 'Nube',
        description: 'Dos días con su propio sistema. Se lleva un diseño y un plan para realizarlo.',
      },
      ar: {
        title: 'دورة متقدمة في هندسة الأنظمة',
        category: 'الحوسبة السحابية',
        description: 'يومان من العمل على نظامك، تخرج منهما بتصميم وخطة لتنفيذه.',
      },
    },
  },
} satisfies Record<string, CourseDetails>;
