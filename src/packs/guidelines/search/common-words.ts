import { entryFinder } from "./word-list.ts";

/**
 * Words that turn up in requests on any subject. A handful of guidelines cannot show by their own counts that a word
 * is common, so this list says it for them.
 */
const EVERYDAY = `
able add allow answer apply approach ask back background bad base begin best better big bit break bring build call case
change check choose clean clear close come common compare complete consider content context continue convert copy correct
count create current data date day decide define describe description detail difference different draft drop early easy
edit empty end example exist expect explain fail feel figure file fill final find finish first five fix follow form four
full general generate give guide guideline handle happen hard help high hold hour idea important improve include info
information input introduction issue item keep know large last later learn level line list little long look low main make
mean message method minute miss month move name need new next note number old open option output overview page
part pass person pick place plan point policy possible prefer print problem proceed process project provide purpose put
question quick read ready reason remove result right rule run say second see send set short show side simple single size
small sort split start state status step stop story stuff suggest summarize summary switch system table take talk task
team tell text think three time tomorrow top try turn two type understand use user value version view wait week
word work world write wrong year yesterday
问题 使用 进行 处理 情况 内容 文件 修改 添加 一点 看看 知道 告诉 继续 开始 工作 时间 方法 规定 要求`;

/** Words that mark a request as being about code. */
const PROGRAMMING = `
algorithm array async await backoff bash boolean cli compile const constructor css debug div docker dockerfile endpoint enum
eslint git github golang handler html integer java javascript json lint linter middleware mutex node npm null parameter
parse parser pointer py python rebase recursion recursive refactor regex repo runtime rust schema sql stacktrace stdout
struct syntax ts tsx typescript undefined webpack yaml
代码 函数 变量 编译 重构 数组 算法 报错`;

/** Words that mean one thing in a business and another in a program. */
const AMBIGUOUS = `
argument branch bug button callback class client code comment commit component conflict container delete dependency error
event exception field format function import index key lead leak leave link log loop memory merge model module object
performance promise property query react remote request response return route script server service source stack string
order support test update thread token track variable worker
脚本 测试 错误`;

function listed(list: string): (term: string) => boolean {
  const entriesOf = entryFinder(list);
  return (term) => entriesOf(term).length > 0;
}

export const isEveryday = listed(EVERYDAY);
export const isProgramming = listed(PROGRAMMING);
export const isAmbiguous = listed(AMBIGUOUS);
