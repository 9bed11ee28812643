// People ask in other words than policies are written in. The words on a line stand for each other, except that those
// before a `>` only lead to those after it: a dog is a pet, and a pet need be no dog. `_` joins a phrase of two words.

const LEAVE = `
vacation holiday pto time_off day_off week_off annual_leave paid_leave 休假 请假 年假 假期
christmas thanksgiving easter diwali eid hanukkah ramadan passover new_year long_weekend > holiday observance
sick ill illness unwell sickness 病假 生病
flu fever covid migraine cough vomit nausea surgery hospital doctor injured > sick illness medical
parental maternity paternity 产假 生育
baby pregnant newborn adopt birth breastfeed breast_milk dad midwife > parental maternity pregnancy birth lactation
funeral died dead passed_away grief grieving miscarriage mourning > bereavement death compassionate
wife husband spouse kid child son daughter mom mum mother dad father grandmother grandfather grandma grandpa sister brother cousin uncle aunt nephew niece > family dependent relative
sabbatical career_break month_off year_off unpaid_leave
carry_over roll_over rollover carryover leftover unused
absent absence no_show miss_work running_late tardy lateness attendance
court summons juror subpoena > jury witness legal
election ballot polling > vote
army navy reservist national_guard > military
working_hours work_hours schedule shift flextime core_hours
overtime extra_hours working_late paid_extra long_hours
timesheet timekeeping time_tracking clock_in log_hours`;

const PAY = `
salary pay wage compensation remuneration 工资 薪资 薪酬
payroll paycheck payday payslip paystub get_paid direct_deposit
raise underpaid pay_rise > salary compensation increase merit
bonus incentive commission 奖金 提成
equity stock shares rsu esop vesting 期权 股权
retirement pension 401k superannuation retire
dentist teeth glasses eye prescription copay deductible doctor > insurance health dental vision medical
therapy therapist burnout burned_out burnt_out anxious anxiety depressed stressed overwhelmed > counseling mental wellbeing wellness
gym fitness yoga workout > wellness wellbeing
daycare nanny babysitter nursery > childcare dependent
benefit perk 福利
stipend allowance budget subsidy 补贴 预算
reimburse expense pay_back claim_back paid_back 报销 费用
receipt > expense reimburse
travel trip 差旅 出差
flight fly plane airfare airline airport business_class first_class > travel air flight economy
hotel airbnb motel > lodging accommodation hotel travel
taxi uber lyft cab train bus subway car drive drove gas petrol fuel toll > transportation mileage vehicle transit
lunch dinner breakfast food restaurant snack > meal per_diem
amex visa mastercard credit_card > card
buy purchase procurement 采购 购买
po > purchase_order
vendor supplier provider 供应商
donate donation charity nonprofit fundraiser volunteer
tax vat withholding w2 irs 税`;

const PEOPLE = `
employee staff worker teammate colleague coworker team_member personnel 员工 同事
contractor freelancer consultant temp
intern internship apprentice
manager boss supervisor team_lead 经理 主管
ceo cfo cto founder > executive leadership
hr human_resources people_operations people_ops 人事
hire recruit candidate applicant 招聘 面试
cv resume interview job_ad job_posting > candidate applicant hiring
vacancy open_role job_opening
onboarding new_hire new_starter new_employee newcomer joiner first_day first_week orientation induction 入职
probation trial_period introductory_period 试用期
resign quit offboarding departure notice_period last_day separation 离职 辞职
fire sack dismissal terminate 辞退 解雇
layoff laid_off redundant redundancy severance downsizing 裁员
underperform pip write_up > disciplinary performance warning
promotion career advancement 晋升
senior junior > level career
appraisal performance_review evaluation assessment annual_review 绩效 考核
transfer mobility switch_team change_team another_team
referral refer recommend
arrest felony conviction crime > criminal background_check
green_card h1b 1b work_permit visa immigration
relocate moving mover move_house
remote wfh telework telecommute from_home home_office hybrid 远程 居家
abroad overseas international foreign another_country other_country
wifi broadband internet connectivity network
training course learning education professional_development 培训
class mba degree university college certification workshop conference udemy coursera > tuition training course education
mentor coach buddy
meeting standup huddle 会议
okr goal objective kpi 目标`;

const CONDUCT = `
harassment bullying discrimination misconduct abuse 骚扰 歧视
racist sexist creepy grope flirt slur homophobic insult offensive inappropriate > harassment discrimination conduct
rude swear yell shout nasty threaten hateful troll > abusive profanity conduct respect
complain complaint grievance dispute 投诉
clash argue quarrel unfair unfairly disagree > dispute conflict grievance
angry upset unhappy furious annoyed frustrated > complaint escalation
whistleblower speak_up hotline anonymous 举报
embezzle steal cheat fake forge shady illegal > fraud unlawful theft
retaliation punish revenge reprisal
bribe kickback corruption 贿赂 回扣
freebie bottle swag hamper > gift hospitality
moonlight freelance side_project side_job side_gig side_hustle side_business second_job > outside_employment outside_work conflict
dating girlfriend boyfriend romance affair > relationship romantic
wheelchair adhd autism dyslexia blind deaf disabled > disability accommodation accessibility
lgbt lgbtq gay transgender pronoun minority dei > diversity inclusion gender
wear jeans shorts outfit clothes tattoo piercing uniform > dress attire clothing grooming
beer wine drink drunk booze liquor > alcohol
weed cannabis marijuana > drug substance
vape cigarette > smoking tobacco
gun knife firearm > weapon
dog cat puppy > pet animal
bike bicycle
guest visitor
hurt slipped fell accident wound injury
snow snowstorm storm hurricane flood earthquake blizzard fire > emergency weather evacuation
party offsite retreat celebration > event
lawyer attorney counsel solicitor legal 律师 法务
sue lawsuit litigation legal_action court
police cop fbi warrant subpoena > law_enforcement government
contract agreement 合同 协议
msa sow redline > contract agreement
sign signature countersign
confidential secret nda sensitive proprietary non_disclosure 保密 机密
reveal disclose divulge
patent copyright trademark invention intellectual_property ip
pirated plagiarism dmca stolen_code > copyright infringement takedown
gpl agpl lgpl mit apache bsd > license copyleft open_source
impersonate pretend pose_as
porn nude nsfw > sexual obscene explicit
minor underage teenager child
embargo sanction export_control
suspend ban blocked locked_out
forbidden prohibited banned not_allowed disallowed 禁止
allowed permitted acceptable 允许
mandatory required compulsory obligatory
approve sign_off authorize permission consent 审批 批准`;

const CUSTOMERS = `
refund money_back chargeback 退款 退钱 退费 退货
send_back > return
price cost fee charge 价格 定价 收费 报价
cheap expensive > price cost
discount coupon promo voucher percent_off 折扣 优惠 打折
invoice bill 发票 账单 开票
overdue late unpaid arrears delinquent past_due owe hasnt_paid not_paid
chase nudge remind follow_up dunning
cancel terminate unsubscribe 取消 退订
subscription membership renewal
customer client buyer shopper 客户 顾客 用户
shipping delivery parcel courier postage 发货 物流 快递 配送
damaged broken faulty defective cracked 损坏
spill smashed shattered > damage repair
lost missing stolen theft misplaced 丢失
warranty guarantee 保修
sla service_level response_time uptime availability
wholesale bulk reseller distributor
tone voice wording 语气 文风
logo brand 品牌
font typeface typography
slide deck presentation
press journalist reporter media
podcast keynote webinar > speaking media
twitter tweet linkedin instagram tiktok facebook reddit youtube > social_media
newsletter mailing_list email_marketing email_campaign
outreach cold_email prospecting
prospect lead
icp ideal_customer target_audience persona
competitor rival competition 竞品 对手
testimonial endorsement case_study
influencer affiliate sponsor ambassador
ad advert advertising 广告`;

const SYSTEMS = `
privacy gdpr ccpa pii personal_data personal_information 隐私
retention retain keep
shred wipe destroy dispose
spy snoop surveillance monitor
password credential passphrase 密码
login log_in sign_in authentication auth 登录
logout log_out sign_out
register sign_up signup enroll create_account
mfa 2fa two_factor multi_factor otp authenticator
access permission privilege 权限
admin administrator root superuser
breach leak hacked compromised 泄露
phishing scam suspicious spoof
virus malware ransomware trojan
vulnerability cve exploit security flaw 漏洞
laptop computer equipment hardware device machine 电脑 设备
macbook ipad iphone phone tablet > device laptop mobile
usb thumb_drive flash_drive > removable
chatgpt gpt copilot gemini llm chatbot ai > ai artificial language_model
incident outage downtime went_down is_down 故障 事故 宕机
postmortem post_mortem root_cause retrospective 复盘
oncall on_call pager paged 值班
backup backed_up back_up snapshot 备份
deploy release rollout go_live ship launch 部署 发布 上线
prod production
staging sandbox test_environment
rollback roll_back revert undo 回滚
pr pull_request merge_request code_review
a11y accessibility screen_reader
i18n l10n localization translation
deprecated obsolete retired superseded legacy
migration schema_change
pagination next_page
feature_flag feature_toggle
rate_limit throttle
unit_test test_coverage
commit_message changelog
error_handling exception_handling
naming_convention style_guide coding_style
abbreviation acronym`;

/** These turn up on any subject, so they help to rank and say nothing about what a prompt is for. */
export const GENERAL_WORDS = `
delete remove erase erasure purge get_rid 删除
update upgrade
search look_for look_up find
duplicate copy twice
compare difference diff
newest latest recent
outdated stale
begin start initialize kick_off set_up
beginner newbie novice newcomer getting_started
create make generate
change modify edit alter amend
check verify validate confirm
show display view list
fix repair resolve
stop prevent block
hide conceal exclude ignore
send submit
tell notify inform contact report
ask request
answer reply respond
reject decline deny refuse turn_down
choose pick select
force override
combine merge join
split divide separate break_up
quick fast rapid
quiet silent verbose noisy
big large huge
limit maximum cap max
minimum min
deadline due_date
yearly annual
often frequency
several multiple
mistake error wrong incorrect
study research experiment
owner responsible in_charge
location path
help assistance
score rating grade
analyze analysis
decide decision
succeed success
fail failure
sell sale
pay payment
lose loss
grow growth
safe safety
maintain maintenance
respond response
explain explanation
describe description
expire expiry expiration
deliver delivery
recover recovery
disclose disclosure
close closure
comply compliance
qualify eligible entitled
verify verification
notify notification notice
classify classification
friend acquaintance
company employer organization
paperwork record form
proof evidence verification
automatic automate auto
config configuration settings
repo repository
folder directory
db database
package library module
performance slow latency speed faster
bullet list_marker
hyphen dash
uppercase lowercase capital > capitalization case
title heading headline
image picture photo screenshot
site website homepage web_page
docs documentation manual 文档
bug defect glitch
broke break > regression
saas app tool > software
tip gratuity
color palette
zoom call > meeting video
restore recover get_back`;

export const WORKPLACE_WORDS = [LEAVE, PAY, PEOPLE, CONDUCT, CUSTOMERS, SYSTEMS].join("");
