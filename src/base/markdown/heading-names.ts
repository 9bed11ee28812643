export const LANGUAGES = ["en", "zh", "ja", "ko", "es", "pt", "fr", "de", "it", "nl", "ru"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Each row has a heading in every language, in the order above. `{}` stands for a title or a date. */
const ROWS = `
Question|问题|問い|질문|Pregunta|Pergunta|Question|Frage|Domanda|Vraag|Вопрос
Summary|摘要|要約|요약|Resumen|Resumo|Résumé|Zusammenfassung|Sintesi|Samenvatting|Краткий вывод
Key Findings|主要发现|主な発見|주요 발견|Hallazgos clave|Principais achados|Principaux constats|Wichtigste Erkenntnisse|Risultati principali|Belangrijkste bevindingen|Основные находки
Implications|影响|示唆|시사점|Implicaciones|Implicações|Conséquences|Folgerungen|Implicazioni|Gevolgen|Что из этого следует
Open Questions|待解问题|未解決の問い|남은 질문|Preguntas abiertas|Questões em aberto|Questions ouvertes|Offene Fragen|Domande aperte|Open vragen|Открытые вопросы
Notes|笔记|メモ|메모|Notas|Notas|Notes|Notizen|Note|Notities|Заметки
Sources|来源|情報源|출처|Fuentes|Fontes|Sources|Quellen|Fonti|Bronnen|Источники
Situation|背景|状況|상황|Situación|Situação|Situation|Ausgangslage|Situazione|Situatie|Ситуация
Options|选项|選択肢|선택지|Opciones|Opções|Options|Optionen|Opzioni|Opties|Варианты
Decision|决定|決定|결정|Decisión|Decisão|Décision|Entscheidung|Decisione|Besluit|Решение
What Changes|变更内容|変更点|바뀌는 것|Qué cambia|O que muda|Ce qui change|Was sich ändert|Cosa cambia|Wat verandert|Что меняется
Why This Bet|为何押注|この賭けの理由|이 베팅의 이유|Por qué esta apuesta|Por que esta aposta|Pourquoi ce pari|Warum diese Wette|Perché questa scommessa|Waarom deze gok|Зачем эта ставка
Hypothesis|假设|仮説|가설|Hipótesis|Hipótese|Hypothèse|Hypothese|Ipotesi|Hypothese|Гипотеза
Work Plan|工作计划|作業計画|작업 계획|Plan de trabajo|Plano de trabalho|Plan de travail|Arbeitsplan|Piano di lavoro|Werkplan|План работ
Evidence Log|证据记录|証拠の記録|증거 기록|Registro de evidencias|Registro de evidências|Journal des preuves|Belege|Registro delle prove|Bewijslogboek|Журнал фактов
Result|结果|結果|결과|Resultado|Resultado|Résultat|Ergebnis|Risultato|Resultaat|Результат
Learning|经验教训|学び|배운 점|Aprendizaje|Aprendizado|Enseignement|Gelerntes|Cosa abbiamo imparato|Geleerde les|Урок
Narration Notes|对外讲述须知|公開時の注意|공개 시 유의점|Notas para contarlo|Notas para divulgação|Notes pour le récit|Hinweise zum Erzählen|Note per il racconto|Notities voor het verhaal|Заметки для рассказа
Draft|草稿|下書き|초안|Borrador|Rascunho|Brouillon|Entwurf|Bozza|Concept|Черновик
Claims To Verify|待核实的说法|要確認の主張|확인할 주장|Afirmaciones por verificar|Afirmações a verificar|Affirmations à vérifier|Zu prüfende Aussagen|Affermazioni da verificare|Te controleren beweringen|Что проверить
Source Links|来源链接|出典リンク|출처 링크|Enlaces a las fuentes|Links das fontes|Liens vers les sources|Quellenlinks|Link alle fonti|Bronlinks|Ссылки на источники
Why Now|为何是现在|なぜ今か|왜 지금인가|Por qué ahora|Por que agora|Pourquoi maintenant|Warum jetzt|Perché ora|Waarom nu|Почему сейчас
Plan|计划|計画|계획|Plan|Plano|Plan|Plan|Piano|Plan|План
Log|日志|記録|기록|Registro|Registro|Journal|Verlauf|Registro|Logboek|Журнал
Steps|步骤|手順|단계|Pasos|Passos|Étapes|Schritte|Passaggi|Stappen|Шаги
Messages|消息|メッセージ|메시지|Mensajes|Mensagens|Messages|Nachrichten|Messaggi|Berichten|Сообщения
Turning It Off|如何停止|停止の方法|종료 방법|Cómo desactivarlo|Como desativar|Comment l'arrêter|Abschalten|Come disattivarlo|Uitzetten|Как отключить
Related links|相关链接|関連リンク|관련 링크|Enlaces relacionados|Links relacionados|Liens associés|Verwandte Links|Link correlati|Gerelateerde links|Связанные записи
Outcome of {}|{}的结果|{}の結果|{} 결과|Resultado de {}|Resultado de {}|Résultat de {}|Ergebnis von {}|Esito di {}|Uitkomst van {}|Итог: {}
Review of {}|{} 回顾|{} の振り返り|{} 회고|Repaso de {}|Revisão de {}|Bilan de {}|Rückblick {}|Bilancio di {}|Terugblik op {}|Обзор за {}
User Goal|用户目标|目標|목표|Objetivo|Objetivo|Objectif|Ziel|Obiettivo|Doel|Цель
Due|截止日期|期限|기한|Fecha límite|Prazo|Échéance|Fällig|Scadenza|Deadline|Срок
Deliverables|交付物|成果物|산출물|Entregables|Entregas|Livrables|Ergebnisse|Consegne|Op te leveren|Что сдать
Clarifying Question|澄清问题|確認したいこと|확인 질문|Pregunta aclaratoria|Pergunta de esclarecimento|Question à clarifier|Rückfrage|Domanda di chiarimento|Verduidelijkende vraag|Уточняющий вопрос
Success Criteria|完成标准|完了基準|완료 기준|Criterios de éxito|Critérios de sucesso|Critères de réussite|Erfolgskriterien|Criteri di successo|Succescriteria|Критерии успеха
Constraints|约束条件|制約|제약 조건|Restricciones|Restrições|Contraintes|Einschränkungen|Vincoli|Beperkingen|Ограничения
Assumptions|假设|前提|가정|Supuestos|Premissas|Hypothèses|Annahmen|Presupposti|Aannames|Допущения
Recommended next|下一步建议|次の一手|다음 단계|Siguiente paso|Próximo passo|Prochaine étape|Nächster Schritt|Prossimo passo|Volgende stap|Следующий шаг
Task Type|任务类型|タスクの種類|작업 유형|Tipo de tarea|Tipo de tarefa|Type de tâche|Art der Aufgabe|Tipo di attività|Soort taak|Тип задачи
`;

/** A heading that has no row stays as it is. */
export function nameIn(language: Language, english: string): string {
  const row = ROWS.split("\n").find((each) => each.startsWith(`${english}|`));
  return row?.split("|")[LANGUAGES.indexOf(language)] ?? english;
}

/** The English name stays in a comment, where `outline` reads it and the page does not show it. */
export function headingIn(language: Language, english: string): string {
  const name = nameIn(language, english);
  return name === english ? english : `${name} <!-- section: ${english} -->`;
}

/** The language in which most of a record's headings were written. */
export function languageOfHeadings(text: string): Language {
  const marked = [...text.matchAll(/^#+ (.*) <!-- section: (.*) -->$/gm)];
  const counts = LANGUAGES.map(
    (language) => marked.filter(([, name, english = ""]) => nameIn(language, english) === name).length,
  );
  return LANGUAGES[counts.indexOf(Math.max(...counts))] ?? "en";
}

/** The line for a section that is added to a record, such as `## Log`, in the language of the others. */
export function headingFor(text: string, selector: string): string {
  return selector.replace(/(?<=^#+ ).*/, (english) => headingIn(languageOfHeadings(text), english));
}
