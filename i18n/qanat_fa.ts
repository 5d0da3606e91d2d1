<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fa" sourcelanguage="en">
<context>
    <name>Qanat</name>
    <message>
        <source>, </source>
        <translation>، </translation>
    </message>
    <message>
        <source>A made-up town: every study on one map</source>
        <translation>شهر فرضی: همهٔ مطالعه‌ها روی یک نقشه</translation>
    </message>
    <message>
        <source>A study.toml to start from; flags win over it.</source>
        <translation>فایل study.toml برای شروع؛ گزینه‌های خط فرمان بر آن مقدم‌اند.</translation>
    </message>
    <message>
        <source>As the program</source>
        <translation>مانند برنامه</translation>
    </message>
    <message>
        <source>Assumed: {text}</source>
        <translation>فرض: {text}</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>فرض‌ها</translation>
    </message>
    <message>
        <source>Best cost so far</source>
        <translation>کمترین هزینه تا آن لحظه</translation>
    </message>
    <message>
        <source>Check its path, and that each line is of the form name = value.</source>
        <translation>مسیر آن را بررسی کنید و ببینید هر سطر به شکل name = value باشد.</translation>
    </message>
    <message>
        <source>Choose another folder.</source>
        <translation>پوشهٔ دیگری انتخاب کنید.</translation>
    </message>
    <message>
        <source>Close its files in other programs, or choose another folder.</source>
        <translation>فایل‌های آن را در برنامه‌های دیگر ببندید، یا پوشهٔ دیگری انتخاب کنید.</translation>
    </message>
    <message>
        <source>Compile the solvers now, not on first use</source>
        <translation>کامپایل حل‌کننده‌ها هم‌اکنون، به‌جای نخستین اجرا</translation>
    </message>
    <message>
        <source>Compiling the solvers</source>
        <translation>در حال کامپایل حل‌کننده‌ها</translation>
    </message>
    <message>
        <source>Contamination</source>
        <translation>آلودگی</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>هزینه</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>واحد پول</translation>
    </message>
    <message>
        <source>Data and models</source>
        <translation>داده‌ها و مدل‌ها</translation>
    </message>
    <message>
        <source>Design and protect water and sewer networks.</source>
        <translation>طراحی و حفاظت شبکه‌های آب و فاضلاب.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>قطر</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>میزان جستجو</translation>
    </message>
    <message>
        <source>Enter a value above zero.</source>
        <translation>مقداری بزرگ‌تر از صفر وارد کنید.</translation>
    </message>
    <message>
        <source>Enter a whole number.</source>
        <translation>یک عدد صحیح وارد کنید.</translation>
    </message>
    <message>
        <source>Enter {limit:g} or less.</source>
        <translation>{limit:g} یا کمتر وارد کنید.</translation>
    </message>
    <message>
        <source>Enter {limit:g} or more.</source>
        <translation>{limit:g} یا بیشتر وارد کنید.</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>تعداد ارزیابی‌ها</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>قابل قبول</translation>
    </message>
    <message>
        <source>Field names</source>
        <translation>نام فیلدها</translation>
    </message>
    <message>
        <source>Field units</source>
        <translation>واحد فیلدها</translation>
    </message>
    <message>
        <source>Fill it in.</source>
        <translation>آن را پر کنید.</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>دبی</translation>
    </message>
    <message>
        <source>For fields in other units, such as pipes.diameter_mm=in. Separate several with semicolons.</source>
        <translation>برای فیلدهایی که واحد دیگری دارند، مانند pipes.diameter_mm=in. چند مورد را با نقطه‌ویرگول جدا کنید.</translation>
    </message>
    <message>
        <source>For fields with unusual names, such as pipes.diameter_mm=SIZE. Separate several with semicolons.</source>
        <translation>برای فیلدهایی که نام نامعمول دارند، مانند pipes.diameter_mm=SIZE. چند مورد را با نقطه‌ویرگول جدا کنید.</translation>
    </message>
    <message>
        <source>From node</source>
        <translation>گره ابتدا</translation>
    </message>
    <message>
        <source>Getting started</source>
        <translation>شروع کار</translation>
    </message>
    <message>
        <source>How the fields were read</source>
        <translation>نحوهٔ خواندن فیلدها</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>شناسه</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>گره</translation>
    </message>
    <message>
        <source>L</source>
        <translation>لیتر</translation>
    </message>
    <message>
        <source>L/d</source>
        <translation>لیتر در روز</translation>
    </message>
    <message>
        <source>L/min</source>
        <translation>لیتر بر دقیقه</translation>
    </message>
    <message>
        <source>L/s</source>
        <translation>لیتر بر ثانیه</translation>
    </message>
    <message>
        <source>Language of the results</source>
        <translation>زبان نتایج</translation>
    </message>
    <message>
        <source>Leave it empty to let the search stop when it no longer improves.</source>
        <translation>اگر خالی بماند، جستجو هر وقت دیگر بهبودی نیابد متوقف می‌شود.</translation>
    </message>
    <message>
        <source>Leave it empty to use them all.</source>
        <translation>اگر خالی بماند، همهٔ هسته‌ها به کار می‌روند.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>طول</translation>
    </message>
    <message>
        <source>Limits broken</source>
        <translation>قیدهای نقض‌شده</translation>
    </message>
    <message>
        <source>ML/d</source>
        <translation>میلیون لیتر در روز</translation>
    </message>
    <message>
        <source>Model file</source>
        <translation>فایل مدل</translation>
    </message>
    <message>
        <source>No</source>
        <translation>خیر</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>پوشهٔ خروجی</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>لوله</translation>
    </message>
    <message>
        <source>Processor cores</source>
        <translation>هسته‌های پردازنده</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>پمپ</translation>
    </message>
    <message>
        <source>Qanat failed through a fault of its own: {reason}. Please report it with study.toml and the inputs.</source>
        <translation>قنات بر اثر خطای داخلی متوقف شد: {reason}. لطفاً آن را همراه study.toml و ورودی‌ها گزارش کنید.</translation>
    </message>
    <message>
        <source>Qanat {version}, {date}</source>
        <translation>قنات {version}، {date}</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>بذر تصادفی</translation>
    </message>
    <message>
        <source>Reservoir</source>
        <translation>مخزن</translation>
    </message>
    <message>
        <source>Rounds of search. Each run records the effort it reached, so that it can be repeated exactly.</source>
        <translation>تعداد دورهای جستجو. هر اجرا میزان جستجوی خود را ثبت می‌کند تا بتوان آن را عیناً تکرار کرد.</translation>
    </message>
    <message>
        <source>Run a study file</source>
        <translation>اجرای فایل مطالعه</translation>
    </message>
    <message>
        <source>Seconds of search</source>
        <translation>زمان جستجو (ثانیه)</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>تنظیم</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>تنظیمات</translation>
    </message>
    <message>
        <source>Sewers</source>
        <translation>شبکه‌های فاضلاب</translation>
    </message>
    <message>
        <source>Shown beside costs, such as rial. Nothing is converted.</source>
        <translation>کنار هزینه‌ها نوشته می‌شود، مانند ریال. هیچ تبدیلی انجام نمی‌شود.</translation>
    </message>
    <message>
        <source>Stopping with the best so far. Press Ctrl+C again to quit at once.</source>
        <translation>جستجو با بهترین جواب تاکنون متوقف می‌شود. برای خروج فوری دوباره Ctrl+C را بزنید.</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>معبر</translation>
    </message>
    <message>
        <source>Surge</source>
        <translation>ضربهٔ قوچ</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>تانک</translation>
    </message>
    <message>
        <source>The entry “{entry}” names no input's field.</source>
        <translation>عبارت «{entry}» فیلد هیچ ورودی‌ای را نام نمی‌برد.</translation>
    </message>
    <message>
        <source>The faults are located in {file}.</source>
        <translation>محل ایرادها در {file} آمده است.</translation>
    </message>
    <message>
        <source>The input cannot be used:</source>
        <translation>ورودی قابل استفاده نیست:</translation>
    </message>
    <message>
        <source>The results are in {folder}.</source>
        <translation>نتایج در {folder} است.</translation>
    </message>
    <message>
        <source>The results cannot be written to {folder}: {reason}</source>
        <translation>نتایج را نمی‌توان در {folder} نوشت: {reason}</translation>
    </message>
    <message>
        <source>The results would overwrite the input {file}.</source>
        <translation>نتایج روی ورودی {file} نوشته می‌شد.</translation>
    </message>
    <message>
        <source>The search made {count} evaluations in {seconds} s.</source>
        <translation>جستجو {count} ارزیابی را در {seconds} ثانیه انجام داد.</translation>
    </message>
    <message>
        <source>The solvers are ready.</source>
        <translation>حل‌کننده‌ها آماده‌اند.</translation>
    </message>
    <message>
        <source>There are {count} more faults.</source>
        <translation>{count} ایراد دیگر هم هست.</translation>
    </message>
    <message>
        <source>There is no example called “{name}”.</source>
        <translation>مثالی به نام «{name}» وجود ندارد.</translation>
    </message>
    <message>
        <source>There is no file at {path}. Check the path.</source>
        <translation>فایلی در {path} نیست. مسیر را بررسی کنید.</translation>
    </message>
    <message>
        <source>There is no setting called {name}.</source>
        <translation>تنظیمی به نام {name} وجود ندارد.</translation>
    </message>
    <message>
        <source>There is no study called “{name}”.</source>
        <translation>مطالعه‌ای به نام «{name}» وجود ندارد.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>سقف زمان</translation>
    </message>
    <message>
        <source>To node</source>
        <translation>گره انتها</translation>
    </message>
    <message>
        <source>Unit price</source>
        <translation>بهای واحد</translation>
    </message>
    <message>
        <source>Upgrade Qanat.</source>
        <translation>قنات را به‌روز کنید.</translation>
    </message>
    <message>
        <source>Use one of: {choices}.</source>
        <translation>یکی از این‌ها را به کار ببرید: {choices}.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>مقدار</translation>
    </message>
    <message>
        <source>Valve</source>
        <translation>شیر</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>سرعت</translation>
    </message>
    <message>
        <source>W</source>
        <translation>وات</translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translation>هشدار: {text}</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>هشدارها</translation>
    </message>
    <message>
        <source>Water networks</source>
        <translation>شبکه‌های آب</translation>
    </message>
    <message>
        <source>Write an example's inputs and study file</source>
        <translation>نوشتن ورودی‌ها و فایل مطالعهٔ یک مثال</translation>
    </message>
    <message>
        <source>Write it as layer.field=value, where the layer is one of: {layers}.</source>
        <translation>آن را به شکل layer.field=value بنویسید؛ لایه یکی از این‌هاست: {layers}.</translation>
    </message>
    <message>
        <source>Write it as text, in quotes.</source>
        <translation>آن را به صورت متن و میان گیومه بنویسید.</translation>
    </message>
    <message>
        <source>Write it in plain digits, such as 1234.5.</source>
        <translation>آن را با رقم‌های ساده بنویسید، مانند 1234.5.</translation>
    </message>
    <message>
        <source>Write true or false.</source>
        <translation>true یا false بنویسید.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>بله</translation>
    </message>
    <message>
        <source>afd</source>
        <translation>ایکرفوت در روز</translation>
    </message>
    <message>
        <source>atm</source>
        <translation>اتمسفر</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>بار</translation>
    </message>
    <message>
        <source>cfs</source>
        <translation>فوت مکعب بر ثانیه</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>سانتی‌متر</translation>
    </message>
    <message>
        <source>feature {feature}</source>
        <translation>عارضهٔ {feature}</translation>
    </message>
    <message>
        <source>field {field}</source>
        <translation>فیلد {field}</translation>
    </message>
    <message>
        <source>ft</source>
        <translation>فوت</translation>
    </message>
    <message>
        <source>ft head</source>
        <translation>فوت آب</translation>
    </message>
    <message>
        <source>ft/s</source>
        <translation>فوت بر ثانیه</translation>
    </message>
    <message>
        <source>ft3</source>
        <translation>فوت مکعب</translation>
    </message>
    <message>
        <source>gpm</source>
        <translation>گالن بر دقیقه</translation>
    </message>
    <message>
        <source>h</source>
        <translation>ساعت</translation>
    </message>
    <message>
        <source>hp</source>
        <translation>اسب بخار</translation>
    </message>
    <message>
        <source>imgd</source>
        <translation>میلیون گالن انگلیسی در روز</translation>
    </message>
    <message>
        <source>in</source>
        <translation>اینچ</translation>
    </message>
    <message>
        <source>kPa</source>
        <translation>کیلوپاسکال</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>کیلووات</translation>
    </message>
    <message>
        <source>km</source>
        <translation>کیلومتر</translation>
    </message>
    <message>
        <source>layer {layer}</source>
        <translation>لایهٔ {layer}</translation>
    </message>
    <message>
        <source>m</source>
        <translation>متر</translation>
    </message>
    <message>
        <source>m head</source>
        <translation>متر آب</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>متر بر ثانیه</translation>
    </message>
    <message>
        <source>m3</source>
        <translation>مترمکعب</translation>
    </message>
    <message>
        <source>m3/d</source>
        <translation>مترمکعب در روز</translation>
    </message>
    <message>
        <source>m3/h</source>
        <translation>مترمکعب بر ساعت</translation>
    </message>
    <message>
        <source>m3/s</source>
        <translation>مترمکعب بر ثانیه</translation>
    </message>
    <message>
        <source>mgd</source>
        <translation>میلیون گالن آمریکایی در روز</translation>
    </message>
    <message>
        <source>min</source>
        <translation>دقیقه</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>میلی‌متر</translation>
    </message>
    <message>
        <source>psi</source>
        <translation>پوند بر اینچ مربع</translation>
    </message>
    <message>
        <source>s</source>
        <translation>ثانیه</translation>
    </message>
    <message>
        <source>{count} more rows are in the result layers.</source>
        <translation>{count} ردیف دیگر در لایه‌های نتیجه است.</translation>
    </message>
    <message>
        <source>{file} cannot be read: {reason}</source>
        <translation>فایل {file} خوانده نمی‌شود: {reason}</translation>
    </message>
    <message>
        <source>{file} is already there, and may hold your own changes.</source>
        <translation>فایل {file} از پیش وجود دارد و ممکن است تغییرات شما در آن باشد.</translation>
    </message>
    <message>
        <source>{file} is in format {format}, which this version cannot read.</source>
        <translation>فایل {file} در قالب {format} است و این نسخه نمی‌تواند آن را بخواند.</translation>
    </message>
    <message>
        <source>{ids} and {count} more</source>
        <translation>{ids} و {count} مورد دیگر</translation>
    </message>
    <message>
        <source>{number} {unit}</source>
        <translation>{number} {unit}</translation>
    </message>
    <message>
        <source>{what} [{name}] cannot be “{value}”.</source>
        <translation>«{what}» [{name}] نمی‌تواند «{value}» باشد.</translation>
    </message>
    <message>
        <source>{what} [{name}] is needed.</source>
        <translation>«{what}» [{name}] لازم است.</translation>
    </message>
</context>
</TS>
