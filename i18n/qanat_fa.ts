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
        <source>1. Set up the engine…</source>
        <translation>۱. راه‌اندازی موتور محاسبه…</translation>
    </message>
    <message>
        <source>2. Load an example…</source>
        <translation>۲. بارگذاری مثال…</translation>
    </message>
    <message>
        <source>3. Run the example</source>
        <translation>۳. اجرای مثال</translation>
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
        <source>Address of a package mirror</source>
        <translation>نشانی مخزن آینهٔ بسته‌ها</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>پیشرفته</translation>
    </message>
    <message>
        <source>Advanced Parameters</source>
        <translation>پارامترهای پیشرفته</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>همهٔ فایل‌ها</translation>
    </message>
    <message>
        <source>As QGIS</source>
        <translation>مانند QGIS</translation>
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
        <source>Cancel</source>
        <translation>لغو</translation>
    </message>
    <message>
        <source>Check its path, and that each line is of the form name = value.</source>
        <translation>مسیر آن را بررسی کنید و ببینید هر سطر به شکل name = value باشد.</translation>
    </message>
    <message>
        <source>Check that QANAT_PYTHON names a Python with the packages of requirements.txt, or unset it.</source>
        <translation>بررسی کنید که متغیر QANAT_PYTHON به پایتونی اشاره کند که بسته‌های requirements.txt را دارد، یا این متغیر را حذف کنید.</translation>
    </message>
    <message>
        <source>Checking the engine's packages</source>
        <translation>بررسی بسته‌های موتور محاسبه</translation>
    </message>
    <message>
        <source>Choose another folder.</source>
        <translation>پوشهٔ دیگری انتخاب کنید.</translation>
    </message>
    <message>
        <source>Click a point to see it on the map.</source>
        <translation>روی یک نقطه کلیک کنید تا آن را روی نقشه ببینید.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>بستن</translation>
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
        <source>Example</source>
        <translation>مثال</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>قابل قبول</translation>
    </message>
    <message>
        <source>Fetching the engine's packages</source>
        <translation>دریافت بسته‌های موتور محاسبه</translation>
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
        <source>Folder for the example</source>
        <translation>پوشهٔ مثال</translation>
    </message>
    <message>
        <source>Folder for the report and files</source>
        <translation>پوشهٔ گزارش و فایل‌ها</translation>
    </message>
    <message>
        <source>Folder of the engine's packages</source>
        <translation>پوشهٔ بسته‌های موتور محاسبه</translation>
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
        <source>Front</source>
        <translation>جبههٔ پارتو</translation>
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
        <source>If it happens again:</source>
        <translation>اگر دوباره رخ داد:</translation>
    </message>
    <message>
        <source>Install one from python.org or your system's packages, and choose it under the advanced parameters.</source>
        <translation>چنین پایتونی را از python.org یا از بسته‌های سیستم نصب کنید و آن را در پارامترهای پیشرفته برگزینید.</translation>
    </message>
    <message>
        <source>Installs the packages that Qanat calculates with, and compiles its solvers. It is needed once.

Run downloads about 250 MB, and uses about 1 GB in a private folder of your QGIS profile. QGIS's own packages are not touched. It takes a few minutes.

With no internet, choose the folder of an offline bundle. Run it again to repair a damaged engine.</source>
        <translation>بسته‌هایی را که قنات با آن‌ها محاسبه می‌کند نصب، و حل‌گرها را کامپایل می‌کند. این کار یک بار لازم است.

با زدن «اجرا» حدود ۲۵۰ مگابایت دریافت می‌شود و حدود ۱ گیگابایت در پوشه‌ای اختصاصی از پروفایل QGIS شما جا می‌گیرد. به بسته‌های خود QGIS دست زده نمی‌شود. این کار چند دقیقه طول می‌کشد.

اگر اینترنت ندارید، پوشهٔ بستهٔ آفلاین را برگزینید. برای ترمیم موتور آسیب‌دیده، همین ابزار را دوباره اجرا کنید.</translation>
    </message>
    <message>
        <source>It was cancelled before there was a result.</source>
        <translation>اجرا پیش از رسیدن به نتیجه لغو شد.</translation>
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
        <source>Layers</source>
        <translation>لایه‌ها</translation>
    </message>
    <message>
        <source>Leave it empty if the field has a usual name.</source>
        <translation>اگر فیلد نامی رایج دارد، خالی بگذارید.</translation>
    </message>
    <message>
        <source>Leave it empty to let the search stop when it no longer improves.</source>
        <translation>اگر خالی بماند، جستجو هر وقت دیگر بهبودی نیابد متوقف می‌شود.</translation>
    </message>
    <message>
        <source>Leave it empty to use QGIS's own, or another that is installed.</source>
        <translation>خالی بگذارید تا از پایتون خود QGIS یا پایتون نصب‌شدهٔ دیگری استفاده شود.</translation>
    </message>
    <message>
        <source>Leave it empty to use the Python Package Index, or the mirror that pip is set up with.</source>
        <translation>خالی بگذارید تا از مخزن اصلی پایتون یا آینه‌ای که برای pip تنظیم شده است استفاده شود.</translation>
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
        <source>Load an example</source>
        <translation>بارگذاری مثال</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>گزارش اجرا</translation>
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
        <source>Not set</source>
        <translation>تعیین‌نشده</translation>
    </message>
    <message>
        <source>Offline bundle's folder</source>
        <translation>پوشهٔ بستهٔ آفلاین</translation>
    </message>
    <message>
        <source>Open earlier results…</source>
        <translation>بازکردن نتایج پیشین…</translation>
    </message>
    <message>
        <source>Open output file after running algorithm</source>
        <translation>پس از اجرا به نقشه افزوده شود</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>بازکردن پوشه</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>بازکردن گزارش</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>پوشهٔ خروجی</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>پارامترها</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>لوله</translation>
    </message>
    <message>
        <source>Point {point}</source>
        <translation>نقطهٔ {point}</translation>
    </message>
    <message>
        <source>Preview: {name}</source>
        <translation>پیش‌نمایش: {name}</translation>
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
        <source>Python interpreter</source>
        <translation>مفسر پایتون</translation>
    </message>
    <message>
        <source>Qanat</source>
        <translation>قنات</translation>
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
        <source>Qanat's engine is not set up for this version.</source>
        <translation>موتور محاسبهٔ قنات برای این نسخه راه‌اندازی نشده است.</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>بذر تصادفی</translation>
    </message>
    <message>
        <source>Reading the layers</source>
        <translation>خواندن لایه‌ها</translation>
    </message>
    <message>
        <source>Repairs the layers, trades cost against pressure, picks the compromise, checks it with EPANET and writes the model.

It needs pipes, junctions, reservoirs, a price catalogue and a least pressure.

It gives the checked design as layers, the problems found in the data, a report and an EPANET model.</source>
        <translation>لایه‌ها را ترمیم می‌کند، هزینه را در برابر فشار می‌سنجد، جواب سازش را برمی‌گزیند، آن را با EPANET کنترل می‌کند و مدل را می‌نویسد.

به لوله‌ها، گره‌ها، مخزن‌ها، فهرست بها و حداقل فشار نیاز دارد.

خروجی آن لایه‌های طرح کنترل‌شده، اشکال‌های یافته‌شده در داده‌ها، گزارش و مدل EPANET است.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>گزارش</translation>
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
        <source>Run</source>
        <translation>اجرا</translation>
    </message>
    <message>
        <source>Run Qanat &gt; Getting started &gt; Set up the engine (qanat:set_up_engine) in the Processing toolbox.</source>
        <translation>در جعبه‌ابزار پردازش، از گروه «شروع کار» قنات، «راه‌اندازی موتور محاسبه» را اجرا کنید.</translation>
    </message>
    <message>
        <source>Run a study file</source>
        <translation>اجرای فایل مطالعه</translation>
    </message>
    <message>
        <source>Run as Batch Process…</source>
        <translation>اجرای دسته‌ای…</translation>
    </message>
    <message>
        <source>Run the example</source>
        <translation>اجرای مثال</translation>
    </message>
    <message>
        <source>Save this point as a layer…</source>
        <translation>ذخیرهٔ این نقطه به‌صورت لایه…</translation>
    </message>
    <message>
        <source>Seconds of search</source>
        <translation>زمان جستجو (ثانیه)</translation>
    </message>
    <message>
        <source>Selected features only</source>
        <translation>فقط عارضه‌های انتخاب‌شده</translation>
    </message>
    <message>
        <source>Set up the engine</source>
        <translation>راه‌اندازی موتور محاسبه</translation>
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
        <source>Sewers from start to finish</source>
        <translation>شبکهٔ فاضلاب از آغاز تا پایان</translation>
    </message>
    <message>
        <source>Show the front</source>
        <translation>نمایش جبههٔ پارتو</translation>
    </message>
    <message>
        <source>Show them on the map</source>
        <translation>نمایش روی نقشه</translation>
    </message>
    <message>
        <source>Shown beside costs, such as rial. Nothing is converted.</source>
        <translation>کنار هزینه‌ها نوشته می‌شود، مانند ریال. هیچ تبدیلی انجام نمی‌شود.</translation>
    </message>
    <message>
        <source>Some features must be corrected first.</source>
        <translation>نخست باید برخی عارضه‌ها اصلاح شوند.</translation>
    </message>
    <message>
        <source>Stopping with the best so far. Press Ctrl+C again to quit at once.</source>
        <translation>جستجو با بهترین جواب تاکنون متوقف می‌شود. برای خروج فوری دوباره Ctrl+C را بزنید.</translation>
    </message>
    <message>
        <source>Stopping, and keeping the best answer so far</source>
        <translation>در حال توقف و نگه‌داشتن بهترین جواب تا این لحظه</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>معبر</translation>
    </message>
    <message>
        <source>Study file</source>
        <translation>فایل مطالعه</translation>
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
        <source>The disk is full. Free 2 GB on the disk that holds {folder}, and try again.</source>
        <translation>دیسک پر است. روی دیسکی که {folder} در آن است ۲ گیگابایت جا باز کنید و دوباره امتحان کنید.</translation>
    </message>
    <message>
        <source>The engine cannot be installed in {folder}: {reason}</source>
        <translation>موتور محاسبه در {folder} نصب نمی‌شود: {reason}</translation>
    </message>
    <message>
        <source>The engine ended unexpectedly, with status {status}. Your layers are unchanged. Close other programs in case memory ran out, and try again.</source>
        <translation>موتور محاسبه ناگهان با کد {status} بسته شد. لایه‌های شما تغییری نکرده‌اند. شاید حافظه کم آمده باشد؛ برنامه‌های دیگر را ببندید و دوباره امتحان کنید.</translation>
    </message>
    <message>
        <source>The engine is ready.</source>
        <translation>موتور محاسبه آماده است.</translation>
    </message>
    <message>
        <source>The engine must be set up first.</source>
        <translation>نخست باید موتور محاسبه راه‌اندازی شود.</translation>
    </message>
    <message>
        <source>The engine needs a 64-bit Python from {oldest} to {newest}, and none was found.</source>
        <translation>موتور محاسبه به پایتون ۶۴ بیتی نسخهٔ {oldest} تا {newest} نیاز دارد و چنین پایتونی پیدا نشد.</translation>
    </message>
    <message>
        <source>The engine's Python, {file}, cannot be started: {reason}</source>
        <translation>پایتون موتور محاسبه، {file}، اجرا نمی‌شود: {reason}</translation>
    </message>
    <message>
        <source>The engine's packages are missing or damaged.</source>
        <translation>بسته‌های موتور محاسبه نصب نیستند یا آسیب دیده‌اند.</translation>
    </message>
    <message>
        <source>The entry “{entry}” names no input's field.</source>
        <translation>عبارت «{entry}» فیلد هیچ ورودی‌ای را نام نمی‌برد.</translation>
    </message>
    <message>
        <source>The example is loaded.</source>
        <translation>مثال بارگذاری شد.</translation>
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
        <source>The packages could not be downloaded. Check the connection and QGIS's proxy settings, or give the address of a mirror, or the folder of an offline bundle.</source>
        <translation>بسته‌ها دریافت نشدند. اتصال اینترنت و تنظیمات پراکسی QGIS را بررسی کنید، یا نشانی یک مخزن آینه یا پوشهٔ بستهٔ آفلاین را بدهید.</translation>
    </message>
    <message>
        <source>The packages could not be installed from {folder}. It must hold the whole offline bundle of this version of Qanat, for this system and Python {version}.</source>
        <translation>بسته‌ها از {folder} نصب نشدند. این پوشه باید کل بستهٔ آفلاین همین نسخهٔ قنات را برای این سیستم‌عامل و پایتون {version} داشته باشد.</translation>
    </message>
    <message>
        <source>The packages were installed, but do not load:</source>
        <translation>بسته‌ها نصب شدند، اما بارگذاری نمی‌شوند:</translation>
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
        <source>Unpacking the engine's packages</source>
        <translation>بازکردن بسته‌های موتور محاسبه</translation>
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
        <source>Water network from start to finish</source>
        <translation>شبکهٔ آب از آغاز تا پایان</translation>
    </message>
    <message>
        <source>Water networks</source>
        <translation>شبکه‌های آب</translation>
    </message>
    <message>
        <source>Works out the flows from the population, designs the sewers at least cost and writes the model.

It needs manholes with ground levels, pipes and the population.

It gives the design as layers, a report with long sections and a SWMM model.</source>
        <translation>دبی‌ها را از روی جمعیت حساب می‌کند، شبکهٔ فاضلاب را با کمترین هزینه طراحی می‌کند و مدل را می‌نویسد.

به آدم‌روها با تراز زمین، لوله‌ها و جمعیت نیاز دارد.

خروجی آن لایه‌های طرح، گزارش همراه با پروفیل‌های طولی و مدل SWMM است.</translation>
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
        <source>Writes an example's layers to a folder, and adds them to the project.

The town is a made-up district that shows every study. The others are published test cases.

Then choose Plugins &gt; Qanat &gt; Run the example, which opens a study with everything filled in.</source>
        <translation>لایه‌های یک مثال را در پوشه‌ای می‌نویسد و به پروژه می‌افزاید.

مثال شهر، محله‌ای فرضی است که همهٔ مطالعات را نشان می‌دهد. بقیه، مسئله‌های آزمون منتشرشده‌اند.

سپس از منوی قنات «اجرای مثال» را برگزینید تا پنجرهٔ مطالعه با همهٔ ورودی‌هایش باز شود.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>بله</translation>
    </message>
    <message>
        <source>[Create temporary layer]</source>
        <translation>[ساخت لایهٔ موقت]</translation>
    </message>
    <message>
        <source>[Save to temporary folder]</source>
        <translation>[ذخیره در پوشهٔ موقت]</translation>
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
        <source>{file} cannot be opened.</source>
        <translation>فایل {file} باز نمی‌شود.</translation>
    </message>
    <message>
        <source>{file} cannot be read: {reason}</source>
        <translation>فایل {file} خوانده نمی‌شود: {reason}</translation>
    </message>
    <message>
        <source>{file} has no pip. Install your system's python3-pip package, or use an offline bundle.</source>
        <translation>پایتون {file} ابزار pip ندارد. بستهٔ python3-pip سیستم را نصب کنید، یا از بستهٔ آفلاین استفاده کنید.</translation>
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
        <source>{file} is not a 64-bit Python from {oldest} to {newest}.</source>
        <translation>فایل {file} پایتون ۶۴ بیتی نسخهٔ {oldest} تا {newest} نیست.</translation>
    </message>
    <message>
        <source>{file} was read as {encoding}.</source>
        <translation>فایل {file} با کدگذاری {encoding} خوانده شد.</translation>
    </message>
    <message>
        <source>{folder} holds no results. Choose a run's output folder.</source>
        <translation>در {folder} نتیجه‌ای نیست. پوشهٔ خروجی یک اجرا را برگزینید.</translation>
    </message>
    <message>
        <source>{ids} and {count} more</source>
        <translation>{ids} و {count} مورد دیگر</translation>
    </message>
    <message>
        <source>{layer} cannot be copied: {reason}</source>
        <translation>لایهٔ {layer} کپی نمی‌شود: {reason}</translation>
    </message>
    <message>
        <source>{layer} is not a file on disk. Export it as a GeoTIFF, and choose that.</source>
        <translation>لایهٔ {layer} فایلی روی دیسک نیست. از آن خروجی GeoTIFF بگیرید و همان را برگزینید.</translation>
    </message>
    <message>
        <source>{layer}, point {point}</source>
        <translation>{layer}، نقطهٔ {point}</translation>
    </message>
    <message>
        <source>{layer}: field for {what}</source>
        <translation>{layer}: فیلد {what}</translation>
    </message>
    <message>
        <source>{name}: {value}</source>
        <translation>{name}: {value}</translation>
    </message>
    <message>
        <source>{number} {unit}</source>
        <translation>{number} {unit}</translation>
    </message>
    <message>
        <source>{what} [optional]</source>
        <translation>{what} [اختیاری]</translation>
    </message>
    <message>
        <source>{what} [{name}] cannot be “{value}”.</source>
        <translation>«{what}» [{name}] نمی‌تواند «{value}» باشد.</translation>
    </message>
    <message>
        <source>{what} [{name}] is needed.</source>
        <translation>«{what}» [{name}] لازم است.</translation>
    </message>
    <message>
        <source>{what} cannot be “{value}”.</source>
        <translation>مقدار {what} نمی‌تواند «{value}» باشد.</translation>
    </message>
    <message>
        <source>{what}: {source} cannot be opened. Choose it again.</source>
        <translation>{what}: منبع {source} باز نمی‌شود. آن را دوباره برگزینید.</translation>
    </message>
    <message>
        <source>{what}: {value}, as in the Gusnet project.</source>
        <translation>{what}: {value}، مطابق پروژهٔ Gusnet.</translation>
    </message>
</context>
</TS>
