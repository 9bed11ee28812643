import { entryFinder, termOfEntry } from "./word-list.ts";

/** Words that people ask with and words that policies are written in. A phrase of two words is joined by `_`. */
const GROUPS = `
refund money_back reimburse chargeback 退款 退钱 退费 退货
reimburse expense pay_back claim_back receipt 报销 费用
vacation holiday pto time_off day_off week_off annual_leave paid_leave 休假 请假 年假 假期
sick ill illness unwell flu doctor medical 病假 生病
parental maternity paternity baby pregnant newborn adoption 产假 生育
bereavement funeral died death passed_away
salary pay wage compensation payroll paycheck 工资 薪资 薪酬
price cost fee charge 价格 定价 收费 报价
discount coupon promo voucher percent_off 折扣 优惠 打折
invoice bill 发票 账单 开票
overdue late unpaid arrears
cancel terminate unsubscribe 取消 退订
customer client buyer shopper 客户 顾客 用户
employee staff worker teammate colleague coworker 员工 同事
contractor freelancer consultant
vendor supplier
manager boss supervisor
hire recruit candidate applicant interview 招聘 面试
onboarding new_hire new_starter first_day first_week orientation 入职
resign quit offboarding departure notice_period last_day 离职 辞职
fired dismissal termination layoff severance
promotion career advancement
remote wfh telework from_home 远程 居家
travel trip flight hotel airfare lodging 差旅 出差
meal food lunch dinner per_diem
laptop computer equipment hardware device
buy purchase procurement 采购 购买
shipping delivery parcel courier postage 发货 物流 快递 配送
damaged broken faulty defective cracked
complaint angry upset unhappy furious escalation 投诉
harassment bullying discrimination misconduct
gift bribe hospitality
training course conference learning education
contract agreement 合同 协议
confidential secret nda sensitive 保密 机密
privacy gdpr pii personal_data personal_information 隐私
password credential passphrase 密码
login log_in sign_in authentication auth 登录
mfa 2fa two_factor multi_factor otp
breach leak hacked compromised
phishing scam suspicious
vulnerability cve exploit security
incident outage downtime went_down is_down postmortem 故障 事故 宕机
oncall on_call pager paged 值班
deploy release rollout go_live 部署 发布 上线
rollback roll_back revert undo 回滚
bug defect glitch
delete remove erase purge get_rid 删除
approve approval sign_off authorize permission 审批 批准
tone voice wording 语气 文风
logo brand 品牌
press journalist reporter media
social_media twitter linkedin instagram tiktok facebook
outreach cold_email prospecting
icp ideal_customer target_audience persona
competitor rival competition 竞品 对手
ad advert advertising 广告
pr pull_request merge_request code_review
docs documentation 文档
config configuration settings
repo repository
folder directory
db database
a11y accessibility screen_reader
i18n localization translation
performance slow latency speed faster
update upgrade
search look_for look_up
duplicate copy duplication
compare difference diff
package library
register sign_up signup enroll
forbidden prohibited banned not_allowed
deadline due_date
meeting standup agenda
abbreviation acronym
bullet list_marker
hyphen dash
title heading headline
image picture photo screenshot
retention retain keep`;

const entriesOf = entryFinder(GROUPS);
const PHRASE_OPENERS = new Set(GROUPS.match(/\b[a-z]{2}(?=[a-z]*_)/g));
const PHRASE_CLOSERS = new Set(GROUPS.match(/(?<=_)[a-z]{2}/g));

/** The term for two words that make a known phrase. */
export function phraseOf(first: string, second: string): string | undefined {
  if (!PHRASE_OPENERS.has(first.slice(0, 2)) || !PHRASE_CLOSERS.has(second.slice(0, 2))) return undefined;
  const phrase = termOfEntry(`${first}_${second}`);
  return entriesOf(phrase).length > 0 ? phrase : undefined;
}

export function synonymsOf(term: string): string[] {
  const groups = entriesOf(term).flatMap((entry) =>
    GROUPS.split("\n").filter((line) => ` ${line} `.includes(` ${entry} `)),
  );
  return [...new Set(groups.flatMap((line) => line.split(" ").map(termOfEntry)))].filter((other) => other !== term);
}
