<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fa" sourcelanguage="en">
<context>
    <name>Qanat</name>
    <message>
        <source>"{option}" is not used in this set-up.</source>
        <translation>گزینهٔ «{option}» در این راه‌اندازی به کار نمی‌رود.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>٪</translation>
    </message>
    <message>
        <source>, </source>
        <translation>، </translation>
    </message>
    <message>
        <source>1. Set up the engine…</source>
        <translation>1. راه‌اندازی موتور محاسبه…</translation>
    </message>
    <message>
        <source>1/day</source>
        <translation>در روز</translation>
    </message>
    <message>
        <source>2. Load an example…</source>
        <translation>2. بارگذاری مثال…</translation>
    </message>
    <message>
        <source>3. Run the example</source>
        <translation>3. اجرای مثال</translation>
    </message>
    <message>
        <source>A chamber cannot stand at a tank or a reservoir.</source>
        <translation>مخزن هوای فشرده نمی‌تواند در محل تانک یا مخزن باشد.</translation>
    </message>
    <message>
        <source>A chamber is modelled only at the start of the main.</source>
        <translation>مخزن هوای فشرده فقط در ابتدای خط مدل می‌شود.</translation>
    </message>
    <message>
        <source>A check judges and prices existing pipes like the rest.</source>
        <translation>در کنترل، لوله‌های موجود مانند بقیه ارزیابی و قیمت‌گذاری می‌شوند.</translation>
    </message>
    <message>
        <source>A closure time is given, but the event is a pump trip.</source>
        <translation>زمان بسته شدن داده شده است، ولی رویداد خاموش شدن پمپ‌هاست.</translation>
    </message>
    <message>
        <source>A copy of a table in examples/rules, with your own values.</source>
        <translation>نسخه‌ای از یکی از جدول‌های examples/rules با مقادیر خودتان.</translation>
    </message>
    <message>
        <source>A design adds manholes on longer pipes.</source>
        <translation>در طراحی، روی لوله‌های بلندتر آدم‌رو افزوده می‌شود.</translation>
    </message>
    <message>
        <source>A fire flow is given but no hydrant, so no fire was checked.</source>
        <translation>دبی آتش‌نشانی داده شده اما شیر آتش‌نشانی نه؛ بنابراین هیچ آتش‌سوزی بررسی نشد.</translation>
    </message>
    <message>
        <source>A first sizing, for one duty pump; add a standby. The head allows {loss:g} m for the station's own losses. Where no mean flow is given, it is taken as the design flow over {peak:g}. Surge is not checked here.</source>
        <translation>این برآورد اولیه برای یک پمپ در حال کار است؛ یک پمپ رزرو اضافه کنید. در هد پمپ {loss:g} متر برای افت‌های خود ایستگاه منظور شده است. هر جا دبی متوسط داده نشده، برابر دبی طراحی تقسیم بر {peak:g} گرفته شده است. ضربهٔ قوچ در اینجا کنترل نمی‌شود.</translation>
    </message>
    <message>
        <source>A fitted curve of the fifth degree</source>
        <translation>منحنی برازش‌شدهٔ درجهٔ پنج</translation>
    </message>
    <message>
        <source>A force main starts here, but no lift station is allowed.</source>
        <translation>یک خط تحت فشار از اینجا آغاز می‌شود، اما ایستگاه پمپاژ مجاز نیست.</translation>
    </message>
    <message>
        <source>A gravity sewer has one way down from each manhole. End one pipe of the loop at a manhole of its own.</source>
        <translation>در فاضلابروی ثقلی از هر آدم‌رو فقط یک مسیر به پایین‌دست هست. یکی از لوله‌های حلقه را به آدم‌رویی جداگانه ختم کنید.</translation>
    </message>
    <message>
        <source>A hydrant with no flow of its own draws {flow:g} L/s.</source>
        <translation>هر شیر آتش‌نشانی که دبی جداگانه ندارد {flow:g} لیتر بر ثانیه برداشت می‌کند.</translation>
    </message>
    <message>
        <source>A hydrant's own flow_lps field wins over it.</source>
        <translation>فیلد flow_lps هر شیر آتش‌نشانی بر آن مقدم است.</translation>
    </message>
    <message>
        <source>A junction's own max_pressure_m field wins over it.</source>
        <translation>فیلد max_pressure_m هر گره بر آن مقدم است.</translation>
    </message>
    <message>
        <source>A junction's own min_pressure_m field wins over it.</source>
        <translation>فیلد min_pressure_m هر گره بر آن مقدم است.</translation>
    </message>
    <message>
        <source>A level of {level:g} m cannot be right here.</source>
        <translation>تراز {level:g} متر در اینجا نمی‌تواند درست باشد.</translation>
    </message>
    <message>
        <source>A made-up town: every study on one map</source>
        <translation>شهر فرضی: همهٔ مطالعات روی یک نقشه</translation>
    </message>
    <message>
        <source>A main goes on until its envelope stops growing. A network stops at this time, if one is given.</source>
        <translation>شبیه‌سازی خط انتقال تا توقف رشد پوش فشار ادامه می‌یابد. شبیه‌سازی شبکه، اگر این زمان داده شود، در همین زمان پایان می‌یابد.</translation>
    </message>
    <message>
        <source>A manhole can have only one outlet. Remove one of the pipes, or start it at a manhole of its own.</source>
        <translation>هر آدم‌رو فقط یک لولهٔ خروجی می‌تواند داشته باشد. یکی از لوله‌ها را حذف کنید یا آن را از آدم‌روی جداگانه‌ای آغاز کنید.</translation>
    </message>
    <message>
        <source>A node was made half way round it.</source>
        <translation>در نیمهٔ آن یک گره ساخته شد.</translation>
    </message>
    <message>
        <source>A node was made, and the ends were moved onto it by up to {gap:.2f} m.</source>
        <translation>یک گره ساخته شد و سر لوله‌ها حداکثر {gap:.2f} متر جابه‌جا شد تا روی آن قرار گیرد.</translation>
    </message>
    <message>
        <source>A node was made.</source>
        <translation>یک گره ساخته شد.</translation>
    </message>
    <message>
        <source>A node's design inflow is the peak of its dry-weather and direct inflows. Runoff is not included.</source>
        <translation>دبی ورودی طراحی هر گره، اوج جریان هوای خشک و ورودی‌های مستقیم آن است و رواناب را در بر ندارد.</translation>
    </message>
    <message>
        <source>A part with {count} pipes reaches no source or outfall. Here it is {gap:.2f} m from the rest.</source>
        <translation>بخشی با {count} لوله به هیچ منبع یا نقطهٔ تخلیه‌ای نمی‌رسد. در این نقطه {gap:.2f} متر با بقیهٔ شبکه فاصله دارد.</translation>
    </message>
    <message>
        <source>A path of hydrant size</source>
        <translation>مسیر با قطر مناسب شیر آتش‌نشانی</translation>
    </message>
    <message>
        <source>A pipe ends here at no manhole, so the ground level is unknown.</source>
        <translation>لوله‌ای در اینجا بدون آدم‌رو تمام می‌شود؛ پس تراز زمین نامعلوم است.</translation>
    </message>
    <message>
        <source>A pipe may bear its pressure class, with no allowance for surge.</source>
        <translation>فشار مجاز هر لوله همان کلاس فشار آن است، بدون اضافه‌فشار مجاز برای ضربه.</translation>
    </message>
    <message>
        <source>A pipe of “{zone}” ends {gap:.2f} m from pipe {pipe}, of “{other}”.</source>
        <translation>لوله‌ای از «{zone}» در {gap:.2f} متری لولهٔ {pipe} از «{other}» پایان می‌یابد.</translation>
    </message>
    <message>
        <source>A pipe that carries a hydrant is of hydrant size in both.</source>
        <translation>در هر دو طرح، لولهٔ دارای شیر آتش‌نشانی قطر لازم برای آن را دارد.</translation>
    </message>
    <message>
        <source>A pipe that is cleaned, replaced or duplicated gets a roughness of {value:g} where none is given.</source>
        <translation>هر جا زبری داده نشده، زبری لولهٔ لایروبی‌شده، تعویضی یا موازی {value:g} فرض شد.</translation>
    </message>
    <message>
        <source>A pipe with a check valve cannot be opened or closed.</source>
        <translation>لولهٔ دارای شیر یک‌طرفه را نمی‌توان باز یا بسته کرد.</translation>
    </message>
    <message>
        <source>A pipe with no believable wall takes a usual one for its material.</source>
        <translation>برای لوله‌ای که ضخامت جدارهٔ معقولی ندارد، ضخامت متداول جنس آن در نظر گرفته شد.</translation>
    </message>
    <message>
        <source>A pipe with no flow of its own carries the sum of the inflows upstream of it.</source>
        <translation>لوله‌ای که دبی ندارد، مجموع دبی‌های ورودی بالادست خود را می‌برد.</translation>
    </message>
    <message>
        <source>A pipe with no more design flow than this is kept clean by its slope, not by velocity or stress.</source>
        <translation>شستشوی لوله‌ای که دبی طراحی آن از این بیشتر نیست با شیب تأمین می‌شود، نه با سرعت یا تنش.</translation>
    </message>
    <message>
        <source>A pipe's end with no invert level takes that of its manhole.</source>
        <translation>سرِ لوله‌ای که تراز کف ندارد، تراز کف آدم‌روی خود را می‌گیرد.</translation>
    </message>
    <message>
        <source>A pipe's flow is SWMM's peak, where that is more than the sum of the inflows.</source>
        <translation>هر جا دبی اوج SWMM از مجموع ورودی‌ها بیشتر باشد، دبی لوله همان است.</translation>
    </message>
    <message>
        <source>A price for each band of depth: depth_m, where the band ends, and unit_cost.</source>
        <translation>یک بها برای هر بازهٔ عمق: depth_m که پایان بازه است، و unit_cost.</translation>
    </message>
    <message>
        <source>A price table ends at {depth:g} m, and its last price is used for deeper work.</source>
        <translation>یکی از جدول‌های بها در عمق {depth:g} متر تمام می‌شود و آخرین بهای آن برای عمق‌های بیشتر به کار رفته است.</translation>
    </message>
    <message>
        <source>A pump with no efficiency curve is {value:g}% efficient.</source>
        <translation>بازده پمپی که منحنی بازده ندارد {value:g}٪ است.</translation>
    </message>
    <message>
        <source>A roughness of 20 or more is taken as Hazen-Williams C, and a smaller one as millimetres.</source>
        <translation>زبری 20 و بیشتر ضریب هیزن-ویلیامز، و زبری کمتر بر حسب میلی‌متر فرض شده است.</translation>
    </message>
    <message>
        <source>A roughness of {value:g} does not suit the {formula} formula.</source>
        <translation>زبری {value:g} با رابطهٔ {formula} سازگار نیست.</translation>
    </message>
    <message>
        <source>A search will exploit that, so check the prices.</source>
        <translation>جستجو از این وضع بهره می‌گیرد؛ بهاها را بررسی کنید.</translation>
    </message>
    <message>
        <source>A sensor is taken to have read clean until its alarm, and one with no readings until the last reading.</source>
        <translation>قرائت هر حسگر تا پیش از هشدارش، و قرائت حسگری که ردیفی ندارد تا زمان آخرین قرائت، پاک فرض شد.</translation>
    </message>
    <message>
        <source>A sewer runs on the very line of these utilities. Set it out to one side of them: {ids}.</source>
        <translation>فاضلابرو درست روی مسیر این تأسیسات است. آن را در یک سوی آن‌ها پیاده کنید: {ids}.</translation>
    </message>
    <message>
        <source>A shorter search without these rules found a design that costs {cost}, so they add about {amount}.</source>
        <translation>جستجویی کوتاه‌تر بدون این ضوابط به طرحی با هزینهٔ {cost} رسید؛ پس این ضوابط حدود {amount} به هزینه می‌افزایند.</translation>
    </message>
    <message>
        <source>A solution that converges</source>
        <translation>همگرایی حل</translation>
    </message>
    <message>
        <source>A still finer grid</source>
        <translation>مش محاسباتی ریزتر</translation>
    </message>
    <message>
        <source>A study.toml to start from; flags win over it.</source>
        <translation>فایل study.toml برای شروع؛ گزینه‌های خط فرمان بر آن مقدم‌اند.</translation>
    </message>
    <message>
        <source>A table as Import model writes it.</source>
        <translation>جدولی به همان شکل که «وارد کردن مدل» می‌نویسد.</translation>
    </message>
    <message>
        <source>A table of chainage_m from the pumps, and elevation_m.</source>
        <translation>جدولی با chainage_m از محل پمپ‌ها و elevation_m.</translation>
    </message>
    <message>
        <source>A table of diameter_mm and unit_cost.</source>
        <translation>جدولی با diameter_mm و unit_cost.</translation>
    </message>
    <message>
        <source>A table of inner diameters and prices per metre. Name, roughness and pressure class are optional.</source>
        <translation>جدول قطرهای داخلی و قیمت هر متر. نام، زبری و کلاس فشار اختیاری‌اند.</translation>
    </message>
    <message>
        <source>A table of volume_m3 and unit_cost.</source>
        <translation>جدولی با volume_m3 و unit_cost.</translation>
    </message>
    <message>
        <source>A time on the model's clock, such as 8:30. Two in the morning of the next day is 26:00.</source>
        <translation>زمانی به ساعت مدل، مانند 8:30. ساعت دو بامداد روز بعد 26:00 نوشته می‌شود.</translation>
    </message>
    <message>
        <source>A unit price is the catalogue's, or its mean where the pipes of one size are priced differently.</source>
        <translation>بهای واحد از فهرست بها است؛ اگر لوله‌های یک قطر بهای متفاوت داشته باشند، میانگین آن‌ها آمده است.</translation>
    </message>
    <message>
        <source>A valve closes: on a main, at its far end</source>
        <translation>بسته شدن شیر: در خط انتقال، شیر انتهای خط</translation>
    </message>
    <message>
        <source>A valve closure needs a closure time.</source>
        <translation>برای بسته شدن شیر، زمان بسته شدن لازم است.</translation>
    </message>
    <message>
        <source>A valve of this kind cannot join a reservoir or a tank directly.</source>
        <translation>این نوع شیر نمی‌تواند مستقیم به مخزن یا تانک وصل شود.</translation>
    </message>
    <message>
        <source>Abandoned: leave it out</source>
        <translation>متروکه: کنار گذاشته شود</translation>
    </message>
    <message>
        <source>About {percent:g}% of the readings are taken to be wrong. The given strength and duration count as the likeliest, and others are weighed too. There is one source, and the flows are the model's.</source>
        <translation>حدود {percent:g}٪ قرائت‌ها نادرست فرض شد. شدت و مدت داده‌شده محتمل‌ترین مقادیرند و مقادیر دیگر هم سنجیده می‌شوند. منشأ یکی است و جریان‌ها همان جریان‌های مدل‌اند.</translation>
    </message>
    <message>
        <source>Accepts a mirror with no HTTPS, or with a certificate that cannot be verified. Tick it only for your office's own network.</source>
        <translation>مخزن آینهٔ بدون HTTPS یا با گواهی تأییدنشده را می‌پذیرد. آن را فقط برای شبکهٔ داخلی ادارهٔ خود فعال کنید.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>اقدام</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>اقدامات</translation>
    </message>
    <message>
        <source>Actions of each plan</source>
        <translation>اقدامات هر برنامه</translation>
    </message>
    <message>
        <source>Add a THEN line.</source>
        <translation>یک سطر THEN اضافه کنید.</translation>
    </message>
    <message>
        <source>Add a junction where water is drawn.</source>
        <translation>در محل برداشت آب یک گره اضافه کنید.</translation>
    </message>
    <message>
        <source>Add a row for each size that may be used.</source>
        <translation>برای هر اندازهٔ مجاز یک ردیف اضافه کنید.</translation>
    </message>
    <message>
        <source>Add the alarm or the positive sample.</source>
        <translation>هشدار یا نمونهٔ مثبت را اضافه کنید.</translation>
    </message>
    <message>
        <source>Add the field pressure_class_bar, or set the greatest pressure.</source>
        <translation>فیلد pressure_class_bar را اضافه کنید، یا حداکثر فشار مجاز را وارد کنید.</translation>
    </message>
    <message>
        <source>Add the field wall_mm, or give the inner diameter.</source>
        <translation>فیلد wall_mm را اضافه کنید یا قطر داخلی را بدهید.</translation>
    </message>
    <message>
        <source>Add the fields material and wall_mm, or the field wave_speed_ms, or set the wave speed.</source>
        <translation>فیلدهای material و wall_mm یا فیلد wave_speed_ms را اضافه کنید، یا سرعت موج را وارد کنید.</translation>
    </message>
    <message>
        <source>Add the missing values.</source>
        <translation>مقادیر جاافتاده را اضافه کنید.</translation>
    </message>
    <message>
        <source>Address of a Dask scheduler</source>
        <translation>نشانی زمان‌بند Dask</translation>
    </message>
    <message>
        <source>Address of a package mirror</source>
        <translation>نشانی مخزن آینهٔ بسته‌ها</translation>
    </message>
    <message>
        <source>Adds a fire at each one in turn.</source>
        <translation>به نوبت در هر یک، یک آتش‌سوزی می‌افزاید.</translation>
    </message>
    <message>
        <source>Adds a night case, with the demands times this.</source>
        <translation>سناریوی شب را می‌افزاید که در آن مصارف در این عدد ضرب می‌شوند.</translation>
    </message>
    <message>
        <source>Adds the rules that make a design fit to build, wherever you have set no value of your own.</source>
        <translation>هر جا خودتان مقداری نداده‌اید، ضوابطی را می‌افزاید که طرح را قابل ساخت می‌کند.</translation>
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
        <source>Air chamber</source>
        <translation>مخزن هوای فشرده (ایرچمبر)</translation>
    </message>
    <message>
        <source>Air chamber of {size}, PN {bar:g}</source>
        <translation>مخزن هوای فشردهٔ {size}، PN {bar:g}</translation>
    </message>
    <message>
        <source>Air fills up to {length} of pipe at these chainages: {chainages}. The model keeps air at its valve, so have a specialist check this.</source>
        <translation>در این کیلومتراژها هوا تا {length} از لوله را پر می‌کند: {chainages}. مدل هوا را در محل شیر نگه می‌دارد، پس بررسی آن را به متخصص بسپارید.</translation>
    </message>
    <message>
        <source>Air in the chamber</source>
        <translation>هوای مخزن</translation>
    </message>
    <message>
        <source>Air in the chamber while pumping</source>
        <translation>هوای مخزن هنگام پمپاژ</translation>
    </message>
    <message>
        <source>Air valve</source>
        <translation>شیر هوا</translation>
    </message>
    <message>
        <source>Air valve V{number} at {chainage:.0f} m out of service</source>
        <translation>شیر هوای V{number} در کیلومتراژ {chainage:.0f} متر خارج از مدار</translation>
    </message>
    <message>
        <source>Air valve of {size} with a vent of {vent:.3g} mm, PN {bar:g}</source>
        <translation>شیر هوای {size} با روزنهٔ خروج {vent:.3g} میلی‌متر، PN {bar:g}</translation>
    </message>
    <message>
        <source>Air valve {id} out of service</source>
        <translation>شیر هوای {id} خارج از مدار</translation>
    </message>
    <message>
        <source>Air valve's orifice for inflow</source>
        <translation>روزنهٔ ورود هوا در شیر هوا</translation>
    </message>
    <message>
        <source>Air valve's orifice for outflow</source>
        <translation>روزنهٔ خروج هوا در شیر هوا</translation>
    </message>
    <message>
        <source>Air valves</source>
        <translation>شیرهای هوا</translation>
    </message>
    <message>
        <source>Air was still in the main when the simulation ended. Refill it slowly before the pumps restart.</source>
        <translation>در پایان شبیه‌سازی هنوز هوا در خط بود. پیش از روشن کردن دوبارهٔ پمپ‌ها خط را آهسته پر کنید.</translation>
    </message>
    <message>
        <source>Air × {factor:g} with an exponent of {exponent:g}</source>
        <translation>هوا × {factor:g} با توان {exponent:g}</translation>
    </message>
    <message>
        <source>Alarm at {sensor}, {hours}</source>
        <translation>هشدار حسگر {sensor}، {hours}</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>همهٔ فایل‌ها</translation>
    </message>
    <message>
        <source>All its features are out of service.</source>
        <translation>همهٔ عوارض آن خارج از بهره‌برداری است.</translation>
    </message>
    <message>
        <source>All junctions</source>
        <translation>همهٔ گره‌ها</translation>
    </message>
    <message>
        <source>All junctions, except idle ones too near a source's level</source>
        <translation>همهٔ گره‌ها، جز گره‌های بدون مصرفِ نزدیک به تراز منبع</translation>
    </message>
    <message>
        <source>All that are not marked as existing</source>
        <translation>همهٔ لوله‌هایی که موجود علامت نخورده‌اند</translation>
    </message>
    <message>
        <source>Allow lift stations</source>
        <translation>ایستگاه پمپاژ مجاز باشد</translation>
    </message>
    <message>
        <source>Allow shut-offs</source>
        <translation>قطع آب مجاز باشد</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>مجاز</translation>
    </message>
    <message>
        <source>Allowed band of that air</source>
        <translation>بازهٔ مجاز این هوا</translation>
    </message>
    <message>
        <source>Allowed sizes</source>
        <translation>قطرهای مجاز</translation>
    </message>
    <message>
        <source>Allowed values</source>
        <translation>مقادیر مجاز</translation>
    </message>
    <message>
        <source>Allowing lift stations, with a price, may resolve it.</source>
        <translation>مجاز کردن ایستگاه پمپاژ، همراه با بهای آن، شاید مشکل را حل کند.</translation>
    </message>
    <message>
        <source>Always seen</source>
        <translation>همیشه تشخیص داده می‌شود</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>مبلغ</translation>
    </message>
    <message>
        <source>An EPANET file is a network, and not a main.</source>
        <translation>فایل EPANET یک شبکه است، نه یک خط انتقال.</translation>
    </message>
    <message>
        <source>An end of each of these links meets nothing, and was taken as a dead end: {ids}. A layer may be missing, such as the tanks, pumps or valves. If it should be joined to a pipe, raise the snapping tolerance or run Prepare network.</source>
        <translation>یک سر هر یک از این خطوط به چیزی نمی‌رسد و انتهای کور گرفته شد: {ids}. شاید لایه‌ای مانند تانک‌ها، پمپ‌ها یا شیرها جا افتاده باشد. اگر باید به لوله‌ای وصل شود، تلرانس اتصال را بیشتر کنید یا «آماده‌سازی شبکه» را اجرا کنید.</translation>
    </message>
    <message>
        <source>An event here reaches no consumer</source>
        <translation>رویداد این نقطه به هیچ مشترکی نمی‌رسد</translation>
    </message>
    <message>
        <source>An existing pipe needs both of its invert levels.</source>
        <translation>لولهٔ موجود باید تراز کف هر دو سر را داشته باشد.</translation>
    </message>
    <message>
        <source>An existing pipe needs its diameter.</source>
        <translation>قطر لولهٔ موجود باید معلوم باشد.</translation>
    </message>
    <message>
        <source>An invert level of exactly 0, far below the ground, is read as unknown.</source>
        <translation>تراز کفِ دقیقاً صفر که بسیار پایین‌تر از زمین باشد، نامعلوم در نظر گرفته شده است.</translation>
    </message>
    <message>
        <source>An item with no unit price is taken to be part of the price of the pipes or manholes. If you price it, take it out of theirs.</source>
        <translation>ردیفی که بهای واحد ندارد جزو بهای لوله یا آدم‌رو فرض شده است. اگر برای آن بها وارد می‌کنید، از بهای آن‌ها کم کنید.</translation>
    </message>
    <message>
        <source>Angle Lake: 48 sewers, at stand-in pipe prices</source>
        <translation>انگل لیک: 48 فاضلابرو، با بهای فرضی لوله</translation>
    </message>
    <message>
        <source>Another feature has the same id.</source>
        <translation>عارضهٔ دیگری همین شناسه را دارد.</translation>
    </message>
    <message>
        <source>Another link has the same id.</source>
        <translation>لوله، پمپ یا شیر دیگری همین شناسه را دارد.</translation>
    </message>
    <message>
        <source>Another node has the same id.</source>
        <translation>گره دیگری همین شناسه را دارد.</translation>
    </message>
    <message>
        <source>Another row has the same depth.</source>
        <translation>ردیف دیگری همین عمق را دارد.</translation>
    </message>
    <message>
        <source>Another row has the same diameter.</source>
        <translation>ردیف دیگری همین قطر را دارد.</translation>
    </message>
    <message>
        <source>Any of clean, replace and duplicate. A pipe's own reinforce field wins over it.</source>
        <translation>هر ترکیبی از clean (لایروبی)، replace (تعویض) و duplicate (موازی‌سازی). فیلد reinforce هر لوله بر آن مقدم است.</translation>
    </message>
    <message>
        <source>Any table with a row for each choice and two objectives.</source>
        <translation>هر جدولی که برای هر گزینه یک ردیف و دو هدف داشته باشد.</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>تصویب‌کننده</translation>
    </message>
    <message>
        <source>Area of leaks in 100 m (mm2)</source>
        <translation>سطح نشت در 100 متر (میلی‌مترمربع)</translation>
    </message>
    <message>
        <source>Arrival at or above the outlet</source>
        <translation>ورود هم‌تراز یا بالاتر از لولهٔ خروجی</translation>
    </message>
    <message>
        <source>As QGIS</source>
        <translation>مانند QGIS</translation>
    </message>
    <message>
        <source>As a ratio: 0.005 is 0.5%.</source>
        <translation>به‌صورت نسبت: 0.005 یعنی نیم درصد.</translation>
    </message>
    <message>
        <source>As given</source>
        <translation>حالت مبنا</translation>
    </message>
    <message>
        <source>As imported from a SWMM file.</source>
        <translation>همان‌گونه که از فایل SWMM وارد شده است.</translation>
    </message>
    <message>
        <source>As imported from a SWMM file. With it, the sewer is also routed in SWMM.</source>
        <translation>همان‌گونه که از فایل SWMM وارد شده است. با آن، جریان شبکه در SWMM نیز روندیابی می‌شود.</translation>
    </message>
    <message>
        <source>As the program</source>
        <translation>مانند برنامه</translation>
    </message>
    <message>
        <source>Ask whether an antivirus program or a policy blocks programs in {folder}.</source>
        <translation>از مسئول سیستم بپرسید که آیا ضدویروس یا سیاست امنیتی اداره جلوی اجرای برنامه‌های {folder} را می‌گیرد.</translation>
    </message>
    <message>
        <source>Assess bursts</source>
        <translation>ارزیابی شکستگی لوله‌ها</translation>
    </message>
    <message>
        <source>Assign the right CRS to the layer.</source>
        <translation>سیستم مختصات درست را به لایه نسبت دهید.</translation>
    </message>
    <message>
        <source>Assumed: {text}</source>
        <translation>مبنای محاسبه: {text}</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>فرضیات</translation>
    </message>
    <message>
        <source>At A4: horizontal {across}, vertical {upright}</source>
        <translation>مقیاس در A4: افقی {across}، قائم {upright}</translation>
    </message>
    <message>
        <source>At A4: {scale}. Each run has the number of its sheet.</source>
        <translation>در A4: {scale}. شمارهٔ برگ هر مسیر روی آن نوشته شده است.</translation>
    </message>
    <message>
        <source>At design flow.</source>
        <translation>در دبی طراحی.</translation>
    </message>
    <message>
        <source>At minimum flow.</source>
        <translation>در دبی حداقل.</translation>
    </message>
    <message>
        <source>At pipes {ids}, these cannot all hold: {limits}.</source>
        <translation>در لوله‌های {ids} این ضوابط هم‌زمان قابل رعایت نیستند: {limits}.</translation>
    </message>
    <message>
        <source>At the end, {mass} is still in the pipes and tanks, against {other} with no action.</source>
        <translation>در پایان، {mass} هنوز در لوله‌ها و تانک‌ها مانده است؛ بدون اقدام این مقدار {other} است.</translation>
    </message>
    <message>
        <source>At the event, at the worst junction, and at the nodes named for the path.</source>
        <translation>در محل رویداد، در بحرانی‌ترین گره، و در گره‌های نام‌برده برای مسیر.</translation>
    </message>
    <message>
        <source>At the model's start these junctions have negative pressure: {ids}.</source>
        <translation>در آغاز مدل فشار این گره‌ها منفی است: {ids}.</translation>
    </message>
    <message>
        <source>At the start of the main</source>
        <translation>در ابتدای خط</translation>
    </message>
    <message>
        <source>At the worst point, chainage {chainage}</source>
        <translation>در بحرانی‌ترین نقطه، کیلومتراژ {chainage}</translation>
    </message>
    <message>
        <source>At these chainages the main needs to pass air, but its pressure is too low to keep an air valve shut: {chainages}. Give them an open vent pipe, which is not simulated.</source>
        <translation>خط در این کیلومتراژها به عبور هوا نیاز دارد، اما فشار برای بسته نگه‌داشتن شیر هوا کافی نیست: {chainages}. در این نقاط لولهٔ هواکش باز بگذارید؛ این لوله شبیه‌سازی نشده است.</translation>
    </message>
    <message>
        <source>At {id}</source>
        <translation>در {id}</translation>
    </message>
    <message>
        <source>Atmospheric pressure</source>
        <translation>فشار جو</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>خودکار</translation>
    </message>
    <message>
        <source>Automatic: {field}</source>
        <translation>خودکار: {field}</translation>
    </message>
    <message>
        <source>Babbitt</source>
        <translation>بابیت</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>بازگشت</translation>
    </message>
    <message>
        <source>Backfill, compacted</source>
        <translation>خاک‌ریزی و کوبیدن ترانشه</translation>
    </message>
    <message>
        <source>Balance of contaminant</source>
        <translation>بیلان آلاینده</translation>
    </message>
    <message>
        <source>Balance of flows</source>
        <translation>بیلان دبی‌ها</translation>
    </message>
    <message>
        <source>Balance of water</source>
        <translation>بیلان آب</translation>
    </message>
    <message>
        <source>Bargain on</source>
        <translation>مبنای چانه‌زنی</translation>
    </message>
    <message>
        <source>Barrels</source>
        <translation>تعداد مجرای موازی</translation>
    </message>
    <message>
        <source>Beaten by another point</source>
        <translation>نقطهٔ مغلوب</translation>
    </message>
    <message>
        <source>Bedding and surround</source>
        <translation>بسترسازی و خاک سرندی دور لوله</translation>
    </message>
    <message>
        <source>Below it, consumers get only part of their demand. If empty: the model's own, or else 14.</source>
        <translation>در فشار کمتر از آن، فقط بخشی از مصرف تأمین می‌شود. اگر خالی بماند: مقدار خود مدل، وگرنه 14.</translation>
    </message>
    <message>
        <source>Benefit</source>
        <translation>شاخص عملکرد</translation>
    </message>
    <message>
        <source>Best cost so far</source>
        <translation>کمترین هزینه تا آن لحظه</translation>
    </message>
    <message>
        <source>Best cost so far: {cost:,.0f}</source>
        <translation>کمترین هزینه تا این لحظه: {cost:,.0f}</translation>
    </message>
    <message>
        <source>Best so far: {mass:.4g} kg with {count} actions</source>
        <translation>بهترین تا اینجا: {mass:.4g} کیلوگرم با {count} اقدام</translation>
    </message>
    <message>
        <source>Between their manholes, these pipes pass below the greatest depth:</source>
        <translation>این لوله‌ها در فاصلهٔ میان آدم‌روها از حداکثر عمق پایین‌تر می‌روند:</translation>
    </message>
    <message>
        <source>Bill of quantities</source>
        <translation>متره و برآورد</translation>
    </message>
    <message>
        <source>Bore of the force main</source>
        <translation>قطر داخلی خط تحت فشار</translation>
    </message>
    <message>
        <source>Both designs are compared at the critical hours alone.</source>
        <translation>دو طرح تنها در ساعت‌های بحرانی مقایسه شده‌اند.</translation>
    </message>
    <message>
        <source>Both of its ends are at the same node.</source>
        <translation>هر دو سر آن روی یک گره است.</translation>
    </message>
    <message>
        <source>Both of its ends are at the same place.</source>
        <translation>هر دو سر آن در یک نقطه است.</translation>
    </message>
    <message>
        <source>Both were kept. If only one is there, delete the other.</source>
        <translation>هر دو نگه داشته شدند. اگر فقط یکی وجود دارد، دیگری را حذف کنید.</translation>
    </message>
    <message>
        <source>Both {node} and {other} are within reach of this end.</source>
        <translation>هم {node} و هم {other} در محدودهٔ تلرانس این سر لوله‌اند.</translation>
    </message>
    <message>
        <source>Breaks a limit</source>
        <translation>عدم رعایت ضابطه</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>بودجه</translation>
    </message>
    <message>
        <source>Buildings or blocks, each with its number of people. Streets with inflow_lps need none.</source>
        <translation>ساختمان‌ها یا بلوک‌ها، هر یک با جمعیتش. برای معابری که inflow_lps دارند لازم نیست.</translation>
    </message>
    <message>
        <source>Bulk reaction rate, per day</source>
        <translation>نرخ واکنش در تودهٔ آب، در روز</translation>
    </message>
    <message>
        <source>Burst of pipe {id}</source>
        <translation>شکستگی لولهٔ {id}</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>شکستگی‌ها</translation>
    </message>
    <message>
        <source>Bursts checked, one looped pipe at a time: {count}.</source>
        <translation>شمار شکستگی‌های کنترل‌شده، هر بار یک لولهٔ حلقوی: {count}.</translation>
    </message>
    <message>
        <source>By {time} the contamination reaches {count} consumers, who take in {mass}.</source>
        <translation>تا ساعت {time} آلودگی به {count} مصرف‌کننده می‌رسد و آن‌ها {mass} از آن را مصرف می‌کنند.</translation>
    </message>
    <message>
        <source>CAD drawing</source>
        <translation>نقشهٔ CAD</translation>
    </message>
    <message>
        <source>Can overflow</source>
        <translation>سرریز دارد</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>لغو</translation>
    </message>
    <message>
        <source>Candidate air-valve sites</source>
        <translation>محل‌های پیشنهادی شیر هوا</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>ظرفیت</translation>
    </message>
    <message>
        <source>Carry out these actions at {start}, and keep them in place until {end}. The figures assume that all are done at once. If they cannot be, this order brings the benefit soonest.</source>
        <translation>زمان انجام این اقدامات: {start}. وضعیت را تا {end} حفظ کنید. ارقام با فرض انجام هم‌زمان همهٔ اقدامات است. اگر ممکن نیست، این ترتیب زودتر از هر ترتیب دیگری اثر می‌کند.</translation>
    </message>
    <message>
        <source>Case {name}</source>
        <translation>سناریوی {name}</translation>
    </message>
    <message>
        <source>Central Force Optimization</source>
        <translation>بهینه‌سازی نیروی مرکزی</translation>
    </message>
    <message>
        <source>Central force: first probes</source>
        <translation>نیروی مرکزی: توزیع اولیهٔ کاوشگرها</translation>
    </message>
    <message>
        <source>Central force: where the orthogonal lines cross</source>
        <translation>نیروی مرکزی: محل تقاطع خطوط متعامد</translation>
    </message>
    <message>
        <source>Chainage</source>
        <translation>کیلومتراژ</translation>
    </message>
    <message>
        <source>Chainage (m)</source>
        <translation>کیلومتراژ (متر)</translation>
    </message>
    <message>
        <source>Chainages are in plan, to {plan}. Along its slope the main is {length} long, and is simulated so.</source>
        <translation>کیلومتراژها افقی و تا {plan} است. طول مایل خط {length} است و شبیه‌سازی با همین طول انجام شد.</translation>
    </message>
    <message>
        <source>Chamber volume</source>
        <translation>حجم مخزن هوای فشرده</translation>
    </message>
    <message>
        <source>Chamber's orifice for inflow</source>
        <translation>روزنهٔ ورود آب به مخزن هوای فشرده</translation>
    </message>
    <message>
        <source>Chamber's orifice for outflow</source>
        <translation>روزنهٔ خروج آب از مخزن هوای فشرده</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>تغییر</translation>
    </message>
    <message>
        <source>Change of the chamber's air in service, either way</source>
        <translation>تغییر هوای مخزن در بهره‌برداری، در هر دو جهت</translation>
    </message>
    <message>
        <source>Change one of them.</source>
        <translation>یکی از آن‌ها را تغییر دهید.</translation>
    </message>
    <message>
        <source>Change only what Qanat has misread. Your layer stays as it is.</source>
        <translation>فقط آنچه را قنات درست نخوانده است تغییر دهید. لایهٔ شما دست نمی‌خورد.</translation>
    </message>
    <message>
        <source>Changed otherwise</source>
        <translation>تغییر دیگر</translation>
    </message>
    <message>
        <source>Changes of size along a street</source>
        <translation>تغییر قطر در طول خیابان</translation>
    </message>
    <message>
        <source>Changes of size in each kilometre of a street</source>
        <translation>شمار تغییر قطر در هر کیلومتر خیابان</translation>
    </message>
    <message>
        <source>Cheapest design</source>
        <translation>ارزان‌ترین طرح</translation>
    </message>
    <message>
        <source>Check both times. Two in the morning of the next day is 26:00.</source>
        <translation>هر دو زمان را بررسی کنید. ساعت دو بامداد روز بعد 26:00 نوشته می‌شود.</translation>
    </message>
    <message>
        <source>Check its path, and that each line is of the form name = value.</source>
        <translation>مسیر آن را بررسی کنید و ببینید هر سطر به شکل name = value باشد.</translation>
    </message>
    <message>
        <source>Check its unit.</source>
        <translation>واحد آن را بررسی کنید.</translation>
    </message>
    <message>
        <source>Check pipes</source>
        <translation>کنترل شبکهٔ آب</translation>
    </message>
    <message>
        <source>Check sewer</source>
        <translation>کنترل شبکهٔ فاضلاب</translation>
    </message>
    <message>
        <source>Check that QANAT_PYTHON names a Python with the packages of requirements.txt, or unset it.</source>
        <translation>بررسی کنید که متغیر QANAT_PYTHON به پایتونی اشاره کند که بسته‌های requirements.txt را دارد، یا این متغیر را حذف کنید.</translation>
    </message>
    <message>
        <source>Check that it is the right file, or save only the part that you need.</source>
        <translation>مطمئن شوید فایل درست را داده‌اید، یا فقط بخش لازم را ذخیره کنید.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>بررسی کنید که فایل درست را داده باشید.</translation>
    </message>
    <message>
        <source>Check that it runs, with this version of Qanat on every machine.</source>
        <translation>مطمئن شوید که خوشه در حال کار است و همین نسخهٔ قنات روی همهٔ رایانه‌ها نصب است.</translation>
    </message>
    <message>
        <source>Check the connection, give the address of a mirror, or use the offline file.</source>
        <translation>اتصال اینترنت را بررسی کنید، نشانی یک مخزن آینه را بدهید، یا از فایل آفلاین استفاده کنید.</translation>
    </message>
    <message>
        <source>Check the file and the selection.</source>
        <translation>فایل و عوارض انتخاب‌شده را بررسی کنید.</translation>
    </message>
    <message>
        <source>Check the flow, the diameters and the water levels, or leave the pump head empty.</source>
        <translation>دبی، قطرها و ترازهای آب را بررسی کنید، یا هد پمپ را خالی بگذارید.</translation>
    </message>
    <message>
        <source>Check the flow, which is in L/s, and the diameters.</source>
        <translation>دبی را که بر حسب لیتر بر ثانیه است، و قطرها را بررسی کنید.</translation>
    </message>
    <message>
        <source>Check the id.</source>
        <translation>شناسه را بررسی کنید.</translation>
    </message>
    <message>
        <source>Check the layer and its coordinate system.</source>
        <translation>لایه و سیستم مختصات آن را بررسی کنید.</translation>
    </message>
    <message>
        <source>Check the levels and where the water enters. For a gravity main, set the pumps running to 0.</source>
        <translation>ترازها و محل ورود آب را بررسی کنید. برای خط ثقلی، تعداد پمپ‌های در حال کار را صفر بگذارید.</translation>
    </message>
    <message>
        <source>Check the proxy's address and password under Settings &gt; Options &gt; Network.</source>
        <translation>نشانی و گذرواژهٔ پراکسی را در بخش «شبکه» از گزینه‌های QGIS بررسی کنید.</translation>
    </message>
    <message>
        <source>Check the pumps, the valves and the closed pipes.</source>
        <translation>پمپ‌ها، شیرها و لوله‌های بسته را کنترل کنید.</translation>
    </message>
    <message>
        <source>Check the unit of the elevation model, and that of the levels.</source>
        <translation>واحد مدل رقومی ارتفاع و واحد ترازها را بررسی کنید.</translation>
    </message>
    <message>
        <source>Check the value and its unit.</source>
        <translation>مقدار و واحد آن را بررسی کنید.</translation>
    </message>
    <message>
        <source>Check their nodes and times, the earliest start of the event, and the detection threshold.</source>
        <translation>گره و زمان آن‌ها، زودترین زمان آغاز رویداد و آستانهٔ تشخیص را بررسی کنید.</translation>
    </message>
    <message>
        <source>Check valve</source>
        <translation>شیر یک‌طرفه</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>کنترل‌کننده</translation>
    </message>
    <message>
        <source>Checking over the whole period</source>
        <translation>کنترل در تمام دورهٔ شبیه‌سازی</translation>
    </message>
    <message>
        <source>Checking the engine's packages</source>
        <translation>بررسی بسته‌های موتور محاسبه</translation>
    </message>
    <message>
        <source>Checking the values</source>
        <translation>بررسی مقادیر</translation>
    </message>
    <message>
        <source>Checking {done} of {count}</source>
        <translation>کنترل {done} از {count}</translation>
    </message>
    <message>
        <source>Checks a sewer's diameters and levels against the limits, and prices it.

It needs manholes with ground levels, and pipes with diameters and either invert levels or depths. With flows it also checks fill and velocity.

It gives styled layers, long sections, and a report of each limit that is broken, where, and by how much.</source>
        <translation>قطرها و ترازهای شبکهٔ فاضلاب را با ضوابط می‌سنجد و هزینهٔ آن را حساب می‌کند.

به آدم‌روها با تراز زمین، و لوله‌ها با قطر و تراز کف یا عمق نیاز دارد. اگر دبی‌ها داده شود، پرشدگی و سرعت را هم کنترل می‌کند.

لایه‌های نمادگذاری‌شده، پروفیل‌های طولی و گزارشی از هر ضابطهٔ رعایت‌نشده، محل آن و میزان تخطی را می‌دهد.</translation>
    </message>
    <message>
        <source>Checks the diameters that a water network already has against the limits, with EPANET.

It needs the network, with diameters, and a least pressure. With a catalogue it also prices the pipes.

It gives styled layers, and a report of each limit that is broken, where, and by how much. With hydrants, it maps the fire flow available at each.</source>
        <translation>قطرهای موجود شبکهٔ آب را با EPANET در برابر ضوابط طراحی کنترل می‌کند.

به شبکه، با قطر لوله‌ها، و حداقل فشار مجاز نیاز دارد. با داشتن فهرست بها، هزینهٔ لوله‌ها را هم برآورد می‌کند.

خروجی آن لایه‌های نمادگذاری‌شده و گزارشی است که نشان می‌دهد کدام ضابطه، کجا و چقدر نقض شده است. با داشتن شیرهای آتش‌نشانی، دبی قابل برداشت از هر یک را هم روی نقشه نشان می‌دهد.</translation>
    </message>
    <message>
        <source>Chezy-Manning</source>
        <translation>شزی-مانینگ</translation>
    </message>
    <message>
        <source>Choose a DEM or a table of levels by chainage, or give the lines Z values.</source>
        <translation>یک مدل رقومی ارتفاع یا جدول ترازها بر حسب کیلومتراژ انتخاب کنید، یا به خطوط مقدار Z بدهید.</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>انتخاب فایل…</translation>
    </message>
    <message>
        <source>Choose a layer of either.</source>
        <translation>لایهٔ یکی از این دو را انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose a layer of lines.</source>
        <translation>یک لایهٔ خطی انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose a layer of points.</source>
        <translation>یک لایهٔ نقطه‌ای انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose a layer of polygons.</source>
        <translation>یک لایهٔ چندضلعی انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose a layer of sensors, or give their number.</source>
        <translation>لایهٔ حسگرها را انتخاب کنید، یا تعداد آن‌ها را بدهید.</translation>
    </message>
    <message>
        <source>Choose a layer of suspected sources, or type a node's id.</source>
        <translation>لایهٔ منشأهای احتمالی را انتخاب کنید، یا شناسهٔ یک گره را بنویسید.</translation>
    </message>
    <message>
        <source>Choose a layer of them, or a table with the fields pipe and node.</source>
        <translation>لایهٔ آن‌ها، یا جدولی با فیلدهای pipe و node را انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose a layer that is drawn on the map.</source>
        <translation>لایه‌ای انتخاب کنید که روی نقشه ترسیم شده باشد.</translation>
    </message>
    <message>
        <source>Choose a pumping main, a network's layers, or an EPANET file.</source>
        <translation>یک خط انتقال، لایه‌های یک شبکه، یا یک فایل EPANET انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose another folder.</source>
        <translation>پوشهٔ دیگری انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose another, or leave it empty.</source>
        <translation>پایتون دیگری انتخاب کنید، یا آن را خالی بگذارید.</translation>
    </message>
    <message>
        <source>Choose another, or none.</source>
        <translation>سیستم دیگری انتخاب کنید یا آن را خالی بگذارید.</translation>
    </message>
    <message>
        <source>Choose design rules.</source>
        <translation>ضوابط طراحی را انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose it under Where the water enters [pump_end].</source>
        <translation>آن را در «محل ورود آب» [pump_end] انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose it.</source>
        <translation>آن را انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose its pipes, junctions and reservoirs, or an EPANET file.</source>
        <translation>لوله‌ها، گره‌ها و مخازن آن یا یک فایل EPANET را انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose layers, not tables.</source>
        <translation>به‌جای جدول، لایه انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose the head loss formula that the values are for.</source>
        <translation>رابطهٔ افت هدی را انتخاب کنید که این مقادیر برای آن است.</translation>
    </message>
    <message>
        <source>Choose the offline file, {file}, which brings its own.</source>
        <translation>فایل آفلاین {file} را انتخاب کنید که پایتون را هم در خود دارد.</translation>
    </message>
    <message>
        <source>Choose the project's flow unit under Units of another tool's layers [layer_units].</source>
        <translation>واحد دبی پروژه را در «واحدهای لایه‌های ابزارهای دیگر» [layer_units] انتخاب کنید.</translation>
    </message>
    <message>
        <source>Choose the valve closure as the event, and give the tank's level as the level at suction.</source>
        <translation>رویداد را بسته شدن شیر انتخاب کنید، و تراز آب مخزن را به‌عنوان تراز آب در مکش بدهید.</translation>
    </message>
    <message>
        <source>Choose the valve closure as the event, or leave the time empty.</source>
        <translation>رویداد را بسته شدن شیر انتخاب کنید، یا زمان را خالی بگذارید.</translation>
    </message>
    <message>
        <source>Chooses one point of a front: by bargaining between its two objectives, or the best within a budget.

It needs the front of a trade-off or of a contamination response, or any table with two objectives.

It gives the chosen row, the choice for each weight from 0.1 to 0.9, and the chosen design's pipes.</source>
        <translation>یک نقطه از منحنی پارتو را انتخاب می‌کند: با چانه‌زنی میان دو هدف، یا بهترین نقطه در حد بودجه.

به منحنی پارتوی یک موازنه یا یک برنامهٔ مدیریت پیامد آلودگی، یا هر جدولی با دو هدف نیاز دارد.

خروجی آن ردیف منتخب، انتخاب برای هر وزن از 0.1 تا 0.9 و لوله‌های طرح منتخب است.</translation>
    </message>
    <message>
        <source>Choosing the sites</source>
        <translation>انتخاب محل‌ها</translation>
    </message>
    <message>
        <source>Clean</source>
        <translation>لایروبی</translation>
    </message>
    <message>
        <source>Cleaning it has no price.</source>
        <translation>لایروبی آن قیمت ندارد.</translation>
    </message>
    <message>
        <source>Cleansing velocity</source>
        <translation>سرعت شستشو</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>فاصلهٔ آزاد</translation>
    </message>
    <message>
        <source>Clearance at a crossing</source>
        <translation>فاصلهٔ آزاد در تقاطع با تأسیسات</translation>
    </message>
    <message>
        <source>Click here to choose from lists.</source>
        <translation>برای انتخاب از فهرست، اینجا کلیک کنید.</translation>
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
        <source>Close the quote, or remove it.</source>
        <translation>علامت نقل‌قول را ببندید یا حذف کنید.</translation>
    </message>
    <message>
        <source>Close the valve</source>
        <translation>بستن شیر</translation>
    </message>
    <message>
        <source>Close these instead: {ids}.</source>
        <translation>به‌جای آن این شیرها را ببندید: {ids}.</translation>
    </message>
    <message>
        <source>Close valve {id}</source>
        <translation>شیر {id} را ببندید</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>بسته</translation>
    </message>
    <message>
        <source>Closed pipes with no diameter may be built or left out: {ids}.</source>
        <translation>لوله‌های بستهٔ بدون قطر می‌توانند ساخته شوند یا نشوند: {ids}.</translation>
    </message>
    <message>
        <source>Closest to each limit</source>
        <translation>بحرانی‌ترین مورد هر ضابطه</translation>
    </message>
    <message>
        <source>Closure time</source>
        <translation>زمان بسته شدن</translation>
    </message>
    <message>
        <source>Colebrook-White</source>
        <translation>کلبروک-وایت</translation>
    </message>
    <message>
        <source>Colebrook-White roughness</source>
        <translation>زبری کلبروک-وایت</translation>
    </message>
    <message>
        <source>Column separation</source>
        <translation>جدایی ستون آب</translation>
    </message>
    <message>
        <source>Comments on lines of their own are not carried from these sections: {names}.</source>
        <translation>توضیحاتی که در سطر جداگانه آمده‌اند از این بخش‌ها منتقل نشد: {names}.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>مقایسه</translation>
    </message>
    <message>
        <source>Compare sets a run against the one before it. Hold Ctrl to choose any two.</source>
        <translation>«مقایسه» هر اجرا را با اجرای پیش از آن می‌سنجد. برای انتخاب دو اجرای دلخواه، کلید Ctrl را نگه دارید.</translation>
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
        <source>Compiling the solvers: {done} of {count}</source>
        <translation>در حال کامپایل حل‌کننده‌ها: {done} از {count}</translation>
    </message>
    <message>
        <source>Complete the levels, or give a table of levels by chainage.</source>
        <translation>ترازها را کامل کنید، یا جدول ترازها بر حسب کیلومتراژ را بدهید.</translation>
    </message>
    <message>
        <source>Compromise</source>
        <translation>جواب توافقی</translation>
    </message>
    <message>
        <source>Compromise for each weight</source>
        <translation>جواب توافقی برای هر وزن</translation>
    </message>
    <message>
        <source>Concentration of the inflow</source>
        <translation>غلظت جریان ورودی</translation>
    </message>
    <message>
        <source>Consumed</source>
        <translation>مصرف‌شده</translation>
    </message>
    <message>
        <source>Consumed if the work stops here (kg)</source>
        <translation>جرم مصرف‌شده اگر کار همین‌جا متوقف شود (کیلوگرم)</translation>
    </message>
    <message>
        <source>Consumers affected</source>
        <translation>مشترکان متأثر</translation>
    </message>
    <message>
        <source>Consumers get all of their demand at {full:.3g} m, and none at {none:.3g} m.</source>
        <translation>مشترکان در فشار {full:.3g} متر تمام مصرف خود را دریافت می‌کنند و در فشار {none:.3g} متر هیچ.</translation>
    </message>
    <message>
        <source>Consumers may lose their supply, except the critical ones. The analysis is then pressure-driven.</source>
        <translation>آب مصرف‌کنندگان، جز مشترکان حساس، می‌تواند قطع شود. در این حالت تحلیل مبتنی بر فشار است.</translation>
    </message>
    <message>
        <source>Consumers reached</source>
        <translation>مشترکان در معرض آلودگی</translation>
    </message>
    <message>
        <source>Consumption over time</source>
        <translation>مصرف در طول زمان</translation>
    </message>
    <message>
        <source>Contamination</source>
        <translation>آلودگی</translation>
    </message>
    <message>
        <source>Contamination playbook</source>
        <translation>دفترچهٔ آمادگی در برابر آلودگی</translation>
    </message>
    <message>
        <source>Control or rule</source>
        <translation>کنترل یا قاعده</translation>
    </message>
    <message>
        <source>Control valves</source>
        <translation>شیرهای کنترل</translation>
    </message>
    <message>
        <source>Controls and rules</source>
        <translation>کنترل‌ها و قواعد</translation>
    </message>
    <message>
        <source>Controls, and the response of regulating valves, which keep their opening.</source>
        <translation>دستورهای کنترلی، و عملکرد شیرهای تنظیم که بازشدگی‌شان ثابت می‌ماند.</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>سیستم مختصات</translation>
    </message>
    <message>
        <source>Coordinate system: {name}</source>
        <translation>سیستم مختصات: {name}</translation>
    </message>
    <message>
        <source>Copy or download it again.</source>
        <translation>آن را دوباره کپی یا دریافت کنید.</translation>
    </message>
    <message>
        <source>Correct it under Ids of the outfalls.</source>
        <translation>آن را در «شناسهٔ نقاط تخلیه» اصلاح کنید.</translation>
    </message>
    <message>
        <source>Correct it under Path to show [path].</source>
        <translation>آن را در «مسیر نمایش» [path] اصلاح کنید.</translation>
    </message>
    <message>
        <source>Correct it, add that node, or empty the field to take the end from the geometry.</source>
        <translation>آن را اصلاح کنید، آن گره را اضافه کنید، یا فیلد را خالی کنید تا سر خط از هندسه گرفته شود.</translation>
    </message>
    <message>
        <source>Correct it, or give the layer of sensors.</source>
        <translation>آن را اصلاح کنید، یا لایهٔ حسگرها را بدهید.</translation>
    </message>
    <message>
        <source>Correct it, or leave it empty to use the point's position.</source>
        <translation>آن را اصلاح کنید، یا خالی بگذارید تا موقعیت نقطه به کار رود.</translation>
    </message>
    <message>
        <source>Correct line {number} of the file.</source>
        <translation>سطر {number} فایل را اصلاح کنید.</translation>
    </message>
    <message>
        <source>Correct one of the two.</source>
        <translation>یکی از این دو را اصلاح کنید.</translation>
    </message>
    <message>
        <source>Correct one of them.</source>
        <translation>یکی از آن‌ها را اصلاح کنید.</translation>
    </message>
    <message>
        <source>Correct the curve.</source>
        <translation>منحنی را اصلاح کنید.</translation>
    </message>
    <message>
        <source>Correct the depths.</source>
        <translation>عمق‌ها را اصلاح کنید.</translation>
    </message>
    <message>
        <source>Correct the id, or add what it names.</source>
        <translation>شناسه را اصلاح کنید یا موردی با این شناسه اضافه کنید.</translation>
    </message>
    <message>
        <source>Correct the id, or delete the row.</source>
        <translation>شناسه را اصلاح یا ردیف را حذف کنید.</translation>
    </message>
    <message>
        <source>Correct the id.</source>
        <translation>شناسه را اصلاح کنید.</translation>
    </message>
    <message>
        <source>Correct the network where this points.</source>
        <translation>شبکه را در محل یادشده اصلاح کنید.</translation>
    </message>
    <message>
        <source>Correct them, or empty those that are unknown.</source>
        <translation>آن‌ها را اصلاح کنید، یا مقادیر نامعلوم را خالی بگذارید.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>هزینه</translation>
    </message>
    <message>
        <source>Cost at stand-in prices</source>
        <translation>هزینه با بهای فرضی</translation>
    </message>
    <message>
        <source>Cost of good practice</source>
        <translation>هزینهٔ رعایت عرف اجرایی</translation>
    </message>
    <message>
        <source>Cost of good practice and bursts</source>
        <translation>هزینهٔ عرف اجرایی و ضابطهٔ شکستگی</translation>
    </message>
    <message>
        <source>Cost of holding in a burst</source>
        <translation>هزینهٔ ضابطهٔ شکستگی</translation>
    </message>
    <message>
        <source>Cost with energy</source>
        <translation>هزینه با احتساب انرژی</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>تعداد</translation>
    </message>
    <message>
        <source>Counted from the model's start. If empty, a model with patterns is checked over its whole period.</source>
        <translation>از آغاز مدل شمرده می‌شود. اگر خالی باشد، مدلِ دارای الگو در تمام دوره‌اش بررسی می‌شود.</translation>
    </message>
    <message>
        <source>Counted from the model's start. If empty, the hour of the greatest demand.</source>
        <translation>از آغاز مدل شمرده می‌شود. اگر خالی بماند، ساعت اوج مصرف.</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>پوشش خاک</translation>
    </message>
    <message>
        <source>Cover and frame</source>
        <translation>دریچه و قاب</translation>
    </message>
    <message>
        <source>Cover over the pipe</source>
        <translation>پوشش خاک روی لوله</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>اکیپ</translation>
    </message>
    <message>
        <source>Crews act</source>
        <translation>آغاز عملیات</translation>
    </message>
    <message>
        <source>Crews act after the latest of the suspected sources' first alarms.</source>
        <translation>اکیپ‌ها پس از دیرترین هشدارِ نخست در میان منشأهای احتمالی اقدام می‌کنند.</translation>
    </message>
    <message>
        <source>Crews act at</source>
        <translation>زمان آغاز عملیات</translation>
    </message>
    <message>
        <source>Crews act {delay:g} minutes after the last reading.</source>
        <translation>اکیپ‌ها {delay:g} دقیقه پس از آخرین قرائت اقدام می‌کنند.</translation>
    </message>
    <message>
        <source>Crews start at {start}, and drive {distance} in all. Keep to this order, across all crews: the supply was checked at these times. Keep everything in place until {end}.</source>
        <translation>آغاز کار اکیپ‌ها: {start}. مجموع مسیر آن‌ها {distance} است. این ترتیب را میان همهٔ اکیپ‌ها رعایت کنید: تأمین آب برای همین زمان‌ها کنترل شده است. وضعیت را تا {end} حفظ کنید.</translation>
    </message>
    <message>
        <source>Critical customer that is reached</source>
        <translation>مشترک حساسی که آلودگی به آن می‌رسد</translation>
    </message>
    <message>
        <source>Critical customers</source>
        <translation>مشترکان حساس</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>شکل مقطع</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>تقاطع‌ها با تأسیسات</translation>
    </message>
    <message>
        <source>Crowns</source>
        <translation>تاج</translation>
    </message>
    <message>
        <source>Cubic metre</source>
        <translation>مترمکعب</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>واحد پول</translation>
    </message>
    <message>
        <source>Customer far from the network</source>
        <translation>مشترک دور از شبکه</translation>
    </message>
    <message>
        <source>Customers or population</source>
        <translation>مشترکان یا جمعیت</translation>
    </message>
    <message>
        <source>Darcy friction factor</source>
        <translation>ضریب اصطکاک دارسی</translation>
    </message>
    <message>
        <source>Darcy-Weisbach</source>
        <translation>دارسی-ویسباخ</translation>
    </message>
    <message>
        <source>Dask is not installed.</source>
        <translation>Dask نصب نیست.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>داده‌ها</translation>
    </message>
    <message>
        <source>Data and models</source>
        <translation>داده‌ها و مدل‌ها</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>تاریخ</translation>
    </message>
    <message>
        <source>Date of the event</source>
        <translation>تاریخ رویداد</translation>
    </message>
    <message>
        <source>Date of the event: {date}</source>
        <translation>تاریخ رویداد: {date}</translation>
    </message>
    <message>
        <source>Dearer designs are left off the front.</source>
        <translation>طرح‌های گران‌تر در منحنی پارتو نمی‌آیند.</translation>
    </message>
    <message>
        <source>Dearest design</source>
        <translation>گران‌ترین طرح</translation>
    </message>
    <message>
        <source>Decay rate</source>
        <translation>نرخ زوال</translation>
    </message>
    <message>
        <source>Decayed, gone into reservoirs, or rounding</source>
        <translation>زوال‌یافته، واردشده به مخازن یا خطای گرد کردن</translation>
    </message>
    <message>
        <source>Deepest manhole</source>
        <translation>عمیق‌ترین آدم‌رو</translation>
    </message>
    <message>
        <source>Delay from detection to action</source>
        <translation>تأخیر از تشخیص تا اقدام</translation>
    </message>
    <message>
        <source>Delete this line.</source>
        <translation>این سطر را حذف کنید.</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>مصرف</translation>
    </message>
    <message>
        <source>Demand at the start</source>
        <translation>مصرف در آغاز</translation>
    </message>
    <message>
        <source>Demand category</source>
        <translation>نوع کاربری مصرف</translation>
    </message>
    <message>
        <source>Demand factor during a fire</source>
        <translation>ضریب مصرف هنگام آتش‌سوزی</translation>
    </message>
    <message>
        <source>Demand lost</source>
        <translation>مصرف تأمین‌نشده</translation>
    </message>
    <message>
        <source>Demands and flows</source>
        <translation>مصارف و دبی‌ها</translation>
    </message>
    <message>
        <source>Departure from the fixed invert</source>
        <translation>اختلاف با تراز کف ثابت</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>عمق</translation>
    </message>
    <message>
        <source>Depth in tanks (m)</source>
        <translation>عمق آب در تانک‌ها (متر)</translation>
    </message>
    <message>
        <source>Depth of flow over diameter.</source>
        <translation>عمق جریان تقسیم بر قطر.</translation>
    </message>
    <message>
        <source>Design and protect water and sewer networks.</source>
        <translation>طراحی و حفاظت شبکه‌های آب و فاضلاب.</translation>
    </message>
    <message>
        <source>Design demand</source>
        <translation>مصرف طراحی</translation>
    </message>
    <message>
        <source>Design flow</source>
        <translation>دبی طراحی</translation>
    </message>
    <message>
        <source>Design flow (L/s)</source>
        <translation>دبی طراحی (لیتر بر ثانیه)</translation>
    </message>
    <message>
        <source>Design flow at the outfalls</source>
        <translation>دبی طراحی در نقاط تخلیه</translation>
    </message>
    <message>
        <source>Design group</source>
        <translation>گروه طراحی</translation>
    </message>
    <message>
        <source>Design groups</source>
        <translation>گروه‌های طراحی</translation>
    </message>
    <message>
        <source>Design inflow</source>
        <translation>دبی ورودی طراحی</translation>
    </message>
    <message>
        <source>Design rules</source>
        <translation>ضوابط طراحی</translation>
    </message>
    <message>
        <source>Design sewer</source>
        <translation>طراحی شبکهٔ فاضلاب</translation>
    </message>
    <message>
        <source>Designed by</source>
        <translation>طراح</translation>
    </message>
    <message>
        <source>Designing the best layouts exactly</source>
        <translation>طراحی دقیق بهترین جانمایی‌ها</translation>
    </message>
    <message>
        <source>Designs along the front</source>
        <translation>طرح‌هایی در طول منحنی پارتو</translation>
    </message>
    <message>
        <source>Designs on the front</source>
        <translation>طرح‌های منحنی پارتو</translation>
    </message>
    <message>
        <source>Designs on the front: {count}. Each meets the limits, as checked by EPANET. The one shown here is point {point}, the compromise for equal weights.</source>
        <translation>شمار طرح‌های منحنی پارتو: {count}. بر پایهٔ کنترل EPANET، ضوابط طراحی در همهٔ آن‌ها رعایت شده است. طرح نمایش‌داده‌شده نقطهٔ {point} است، یعنی جواب توافقی با وزن‌های برابر.</translation>
    </message>
    <message>
        <source>Detected</source>
        <translation>آلودگی دیده شد</translation>
    </message>
    <message>
        <source>Detected at</source>
        <translation>زمان تشخیص</translation>
    </message>
    <message>
        <source>Detection threshold</source>
        <translation>آستانهٔ تشخیص</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>تجهیز</translation>
    </message>
    <message>
        <source>Devices as built</source>
        <translation>تجهیزات نصب‌شده</translation>
    </message>
    <message>
        <source>Devices as published</source>
        <translation>تجهیزات طرح مقاله</translation>
    </message>
    <message>
        <source>Devices in place</source>
        <translation>تجهیزات موجود</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>قطری</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>قطر</translation>
    </message>
    <message>
        <source>Diameter (mm)</source>
        <translation>قطر (میلی‌متر)</translation>
    </message>
    <message>
        <source>Diameter before</source>
        <translation>قطر پیشین</translation>
    </message>
    <message>
        <source>Diameter of the wet well</source>
        <translation>قطر چاهک تر</translation>
    </message>
    <message>
        <source>Diameters</source>
        <translation>قطرها</translation>
    </message>
    <message>
        <source>Discharge coefficient of orifices</source>
        <translation>ضریب دبی روزنه‌ها</translation>
    </message>
    <message>
        <source>Disposal of surplus soil</source>
        <translation>حمل خاک مازاد</translation>
    </message>
    <message>
        <source>Distance (m)</source>
        <translation>فاصله (متر)</translation>
    </message>
    <message>
        <source>Distance from the upstream manhole</source>
        <translation>فاصله از آدم‌روی بالادست</translation>
    </message>
    <message>
        <source>Do all of it: with only the first of these actions, some consumers lose their pressure.</source>
        <translation>همهٔ اقدامات را انجام دهید: اگر تنها اقدامات نخست انجام شود، فشار برخی مشترکان افت می‌کند.</translation>
    </message>
    <message>
        <source>Do not drink</source>
        <translation>منع شرب</translation>
    </message>
    <message>
        <source>Do not drink until the plan is confirmed</source>
        <translation>منع شرب تا تأیید اثر برنامه</translation>
    </message>
    <message>
        <source>Do not read it</source>
        <translation>خوانده نشود</translation>
    </message>
    <message>
        <source>Do-not-drink area</source>
        <translation>محدودهٔ منع شرب</translation>
    </message>
    <message>
        <source>Does not meet the limits</source>
        <translation>ضوابط رعایت نشده است</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>انجام شد</translation>
    </message>
    <message>
        <source>Done by</source>
        <translation>زمان انجام</translation>
    </message>
    <message>
        <source>Dotted lines are each tank's least and greatest depth.</source>
        <translation>خطوط نقطه‌چین حداقل و حداکثر عمق مجاز هر تانک را نشان می‌دهند.</translation>
    </message>
    <message>
        <source>Doubt in the wave speed, either way</source>
        <translation>عدم قطعیت سرعت موج، در هر دو جهت</translation>
    </message>
    <message>
        <source>Downloading Python {version} from conda-forge</source>
        <translation>دریافت پایتون {version} از conda-forge</translation>
    </message>
    <message>
        <source>Downstream depth</source>
        <translation>عمق پایین‌دست</translation>
    </message>
    <message>
        <source>Downstream invert</source>
        <translation>تراز کف پایین‌دست</translation>
    </message>
    <message>
        <source>Draining</source>
        <translation>تخلیه</translation>
    </message>
    <message>
        <source>Draw it, or delete the feature.</source>
        <translation>آن را ترسیم کنید یا عارضه را حذف کنید.</translation>
    </message>
    <message>
        <source>Draw its pipe, or raise the tolerance to {tolerance:g} m.</source>
        <translation>لولهٔ آن را رسم کنید یا تلرانس را به {tolerance:g} متر برسانید.</translation>
    </message>
    <message>
        <source>Draw the missing pipe, raise the tolerance to {tolerance:g} m, or choose to leave out such parts.</source>
        <translation>لولهٔ جاافتاده را رسم کنید، تلرانس را به {tolerance:g} متر برسانید، یا کنار گذاشتن چنین بخش‌هایی را انتخاب کنید.</translation>
    </message>
    <message>
        <source>Drawn against the flow</source>
        <translation>رسم‌شده در خلاف جهت جریان</translation>
    </message>
    <message>
        <source>Drawn at the junctions</source>
        <translation>برداشت در گره‌ها</translation>
    </message>
    <message>
        <source>Drawn from its end node</source>
        <translation>ترسیم‌شده از گره انتها</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>ارتفاع ریزش</translation>
    </message>
    <message>
        <source>Drop into a manhole</source>
        <translation>ریزش در آدم‌رو</translation>
    </message>
    <message>
        <source>Drop manhole</source>
        <translation>آدم‌روی ریزشی</translation>
    </message>
    <message>
        <source>Drop that needs a drop manhole</source>
        <translation>ارتفاع ریزشی که آدم‌روی ریزشی می‌خواهد</translation>
    </message>
    <message>
        <source>Drop {height:.2f} m</source>
        <translation>ریزش {height:.2f} متر</translation>
    </message>
    <message>
        <source>Drops</source>
        <translation>ریزش‌ها</translation>
    </message>
    <message>
        <source>Drops have no price, and are counted as free.</source>
        <translation>ریزش‌ها بها ندارند و رایگان حساب شده‌اند.</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>موازی‌سازی</translation>
    </message>
    <message>
        <source>Duplicate of</source>
        <translation>موازیِ لولهٔ</translation>
    </message>
    <message>
        <source>Duration of the event</source>
        <translation>مدت رویداد</translation>
    </message>
    <message>
        <source>Duty flow</source>
        <translation>دبی نقطهٔ کار</translation>
    </message>
    <message>
        <source>Duty head</source>
        <translation>هد نقطهٔ کار</translation>
    </message>
    <message>
        <source>EPANET 2.2 and 2.3 take the pressure settings or emitters of {file} differently. 2.2 was followed.</source>
        <translation>نسخه‌های 2.2 و 2.3 EPANET تنظیم فشار یا آبفشان‌های {file} را متفاوت می‌خوانند. از 2.2 پیروی شد.</translation>
    </message>
    <message>
        <source>EPANET 2.3.5 makes a constant-power pump in SI units 1.341 times too strong. Qanat allows for that, but to run the model file yourself use EPANET 2.2, or give these pumps curves: {ids}.</source>
        <translation>EPANET 2.3.5 پمپ توان‌ثابت را در واحدهای SI به اندازهٔ 1.341 برابر قوی‌تر حساب می‌کند. قنات این خطا را جبران می‌کند، اما اگر خودتان فایل مدل را اجرا می‌کنید EPANET 2.2 را به کار ببرید یا برای این پمپ‌ها منحنی بدهید: {ids}.</translation>
    </message>
    <message>
        <source>EPANET cannot hold these ids, so the file has others for them: {ids}.</source>
        <translation>برنامهٔ EPANET این شناسه‌ها را نمی‌پذیرد، پس در فایل شناسه‌های دیگری به‌جای آن‌ها آمده است: {ids}.</translation>
    </message>
    <message>
        <source>EPANET cannot solve the network at {time}.</source>
        <translation>حل شبکه در ساعت {time} با EPANET ممکن نیست.</translation>
    </message>
    <message>
        <source>EPANET does not confirm the likeliest source: {count} of {total} readings differ from its run.</source>
        <translation>EPANET محتمل‌ترین منشأ را تأیید نمی‌کند: {count} قرائت از {total} قرائت با اجرای آن فرق دارد.</translation>
    </message>
    <message>
        <source>EPANET file, instead of layers</source>
        <translation>فایل EPANET، به‌جای لایه‌ها</translation>
    </message>
    <message>
        <source>EPANET finds no steady flow in the network, even with no burst.</source>
        <translation>EPANET حتی بدون شکستگی هم جریان ماندگاری برای شبکه نمی‌یابد.</translation>
    </message>
    <message>
        <source>EPANET finds no steady state to start from.</source>
        <translation>EPANET حالت ماندگاری برای آغاز شبیه‌سازی پیدا نمی‌کند.</translation>
    </message>
    <message>
        <source>EPANET found no steady flow for it. Check the pumps, the valves and the closed pipes.</source>
        <translation>EPANET برای آن جریان ماندگاری نیافت. پمپ‌ها، شیرها و لوله‌های بسته را بررسی کنید.</translation>
    </message>
    <message>
        <source>EPANET has no temporary folder that it can use.</source>
        <translation>پوشهٔ موقتی که EPANET بتواند از آن استفاده کند پیدا نشد.</translation>
    </message>
    <message>
        <source>EPANET is missing from the engine's packages.</source>
        <translation>برنامهٔ EPANET در بسته‌های موتور محاسبه نیست.</translation>
    </message>
    <message>
        <source>EPANET opens the model, but cannot balance its flows.</source>
        <translation>برنامهٔ EPANET مدل را باز می‌کند، ولی نمی‌تواند جریان‌های آن را به تعادل برساند.</translation>
    </message>
    <message>
        <source>EPANET or SWMM file</source>
        <translation>فایل EPANET یا SWMM</translation>
    </message>
    <message>
        <source>EPANET repeated {count} of the events, and gives {checked} in the mean against {counted} here.</source>
        <translation>{count} رویداد با EPANET تکرار شد و میانگین {checked} به دست آمد، در برابر {counted} در این محاسبه.</translation>
    </message>
    <message>
        <source>EPANET reports: {reason}.</source>
        <translation>پیام EPANET: {reason}.</translation>
    </message>
    <message>
        <source>Each action then gets a crew and a time. Leave it empty to have them all take effect at once.</source>
        <translation>با آن، هر اقدام اکیپ و زمان خود را دارد. اگر خالی بماند، همهٔ اقدامات هم‌زمان اثر می‌کنند.</translation>
    </message>
    <message>
        <source>Each burst comes at {time} of the model, with tanks and pumps as they are then.</source>
        <translation>هر شکستگی در ساعت {time} مدل و با وضعیت تانک‌ها و پمپ‌ها در همان ساعت رخ می‌دهد.</translation>
    </message>
    <message>
        <source>Each burst is taken to come at the peak demand.</source>
        <translation>فرض شده است که هر شکستگی در اوج مصرف رخ می‌دهد.</translation>
    </message>
    <message>
        <source>Each closes the pipe that its pipe field names, or else the nearest.</source>
        <translation>هر شیر لوله‌ای را می‌بندد که در فیلد pipe آن آمده است، وگرنه نزدیک‌ترین لوله را.</translation>
    </message>
    <message>
        <source>Each crew is at its first valve or hydrant at the response time, and then drives along the mains.</source>
        <translation>هر اکیپ در آغاز عملیات کنار نخستین شیر خود است و پس از آن در مسیر لوله‌ها حرکت می‌کند.</translation>
    </message>
    <message>
        <source>Each device stands at the junction in brackets: {ids}.</source>
        <translation>هر تجهیز در گرهی است که در پرانتز آمده است: {ids}.</translation>
    </message>
    <message>
        <source>Each draws from the junction that its node field names, or else from its pipe's nearer end.</source>
        <translation>هر کدام از گرهی برداشت می‌کند که در فیلد node آن آمده است، وگرنه از سر نزدیک‌تر لوله‌اش.</translation>
    </message>
    <message>
        <source>Each fire is taken to come on top of the peak demand.</source>
        <translation>فرض شد که هر آتش‌سوزی هم‌زمان با اوج مصرف رخ می‌دهد.</translation>
    </message>
    <message>
        <source>Each gets a work order for its alarm.</source>
        <translation>برای هشدار هر یک، دستور کاری تهیه می‌شود.</translation>
    </message>
    <message>
        <source>Each holds for one stuck valve. With two, plan again with both left out.</source>
        <translation>هر ردیف برای گیر کردن یک شیر است. اگر دو شیر گیر کرد، هر دو را کنار بگذارید و دوباره برنامه‌ریزی کنید.</translation>
    </message>
    <message>
        <source>Each is twice as fine as the last.</source>
        <translation>هر کدام دو برابر ریزتر از قبلی است.</translation>
    </message>
    <message>
        <source>Each line's minor losses are spread along it.</source>
        <translation>افت‌های موضعی هر خط در طول آن پخش شد.</translation>
    </message>
    <message>
        <source>Each order is for its sensor being the first to sound, with the others silent, and covers all the likely sources of that alarm. Where it names hours, it was checked for an alarm in the middle of them. As soon as there are more readings, plan again from those.</source>
        <translation>هر دستور کار برای حالتی است که حسگر آن نخستین هشدار را بدهد و بقیه هشداری نداده باشند، و همهٔ منشأهای محتمل آن هشدار را پوشش می‌دهد. اگر بازهٔ ساعت دارد، برای هشداری در میانهٔ آن بازه کنترل شده است. به محض رسیدن قرائت‌های بیشتر، با آن‌ها دوباره برنامه‌ریزی کنید.</translation>
    </message>
    <message>
        <source>Each part became a feature of its own.</source>
        <translation>هر جزء یک عارضهٔ جداگانه شد.</translation>
    </message>
    <message>
        <source>Each person uses {use:g} litres a day.</source>
        <translation>مصرف سرانه {use:g} لیتر در روز است.</translation>
    </message>
    <message>
        <source>Each pipe's peak factor follows from the people that it serves, so peaks do not add up.</source>
        <translation>ضریب اوج هر لوله از جمعیت تحت پوشش آن به دست می‌آید؛ بنابراین دبی‌های اوج با هم جمع نمی‌شوند.</translation>
    </message>
    <message>
        <source>Each row changes one input. Where the result changes too, find out the true value before building.</source>
        <translation>در هر ردیف یک ورودی تغییر کرده است. هر جا نتیجه هم عوض می‌شود، پیش از ساخت مقدار واقعی را به دست آورید.</translation>
    </message>
    <message>
        <source>Each segment by the share of all demand that is lost while it is shut off.</source>
        <translation>هر ناحیه بر حسب سهمی از کل مصرف که هنگام بسته بودن آن تأمین نمی‌شود.</translation>
    </message>
    <message>
        <source>Earlier run</source>
        <translation>اجرای قبلی</translation>
    </message>
    <message>
        <source>Earliest start</source>
        <translation>زودترین زمان آغاز</translation>
    </message>
    <message>
        <source>Earliest start of the event</source>
        <translation>زودترین زمان آغاز رویداد</translation>
    </message>
    <message>
        <source>Earthworks</source>
        <translation>عملیات خاکی</translation>
    </message>
    <message>
        <source>Edit the shaded unit prices, and the amounts follow.</source>
        <translation>بهای واحد را در خانه‌های رنگی ویرایش کنید تا مبالغ به‌روز شود.</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>پیامد</translation>
    </message>
    <message>
        <source>Efficiency curve (L/s, %)</source>
        <translation>منحنی بازده (لیتر بر ثانیه، درصد)</translation>
    </message>
    <message>
        <source>Efficiency of a lift station's pumps</source>
        <translation>بازده پمپ‌های ایستگاه پمپاژ</translation>
    </message>
    <message>
        <source>Effort</source>
        <translation>میزان جستجو</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>تراز ارتفاعی</translation>
    </message>
    <message>
        <source>Elevation model</source>
        <translation>مدل رقومی ارتفاع</translation>
    </message>
    <message>
        <source>Emitter flow at 1 m of pressure</source>
        <translation>دبی آبفشان (امیتر) در فشار یک متر</translation>
    </message>
    <message>
        <source>End field that does not fit the map</source>
        <translation>فیلد ابتدا یا انتهای ناسازگار با نقشه</translation>
    </message>
    <message>
        <source>End it sooner, or lengthen the water quality time step.</source>
        <translation>آن را زودتر پایان دهید، یا گام زمانی کیفیت آب را بلندتر کنید.</translation>
    </message>
    <message>
        <source>End of the event</source>
        <translation>پایان رویداد</translation>
    </message>
    <message>
        <source>End of the simulation</source>
        <translation>پایان شبیه‌سازی</translation>
    </message>
    <message>
        <source>End that could belong to two nodes</source>
        <translation>سر لوله‌ای که ممکن است متعلق به دو گره باشد</translation>
    </message>
    <message>
        <source>End that missed its node</source>
        <translation>سر لوله‌ای که به گره‌اش نرسیده</translation>
    </message>
    <message>
        <source>End the main at that summit, or check the water level at delivery.</source>
        <translation>خط را در همان نقطهٔ مرتفع تمام کنید، یا تراز آب در مقصد را بررسی کنید.</translation>
    </message>
    <message>
        <source>End with no node</source>
        <translation>سر لولهٔ بدون گره</translation>
    </message>
    <message>
        <source>Ends and lengths are taken from the lines where no field gives them.</source>
        <translation>هر جا فیلدی نباشد، دو سر لوله و طول آن از خط گرفته می‌شود.</translation>
    </message>
    <message>
        <source>Ends and nodes that are this close are joined.</source>
        <translation>سر خطوط و گره‌هایی که تا این اندازه به هم نزدیک‌اند متصل می‌شوند.</translation>
    </message>
    <message>
        <source>Energy is paid for {years:g} years and discounted at {rate:g}% a year: {factor:.2f} times a year's bill.</source>
        <translation>هزینهٔ انرژی برای {years:g} سال و با نرخ تنزیل سالانهٔ {rate:g}٪ حساب می‌شود: {factor:.2f} برابر هزینهٔ یک سال.</translation>
    </message>
    <message>
        <source>Enforce the least velocity</source>
        <translation>الزام حداقل سرعت مجاز</translation>
    </message>
    <message>
        <source>Enter a value above zero, or close the pipe if it is not built.</source>
        <translation>مقداری بزرگ‌تر از صفر وارد کنید، یا اگر لوله ساخته نمی‌شود آن را ببندید.</translation>
    </message>
    <message>
        <source>Enter a value above zero.</source>
        <translation>مقداری بزرگ‌تر از صفر وارد کنید.</translation>
    </message>
    <message>
        <source>Enter a value from {least:g} to {greatest:g}.</source>
        <translation>مقداری از {least:g} تا {greatest:g} وارد کنید.</translation>
    </message>
    <message>
        <source>Enter a value from {low:g} to {high:g}.</source>
        <translation>مقداری از {low:g} تا {high:g} وارد کنید.</translation>
    </message>
    <message>
        <source>Enter a whole number.</source>
        <translation>یک عدد صحیح وارد کنید.</translation>
    </message>
    <message>
        <source>Enter it, choose design rules, or give the junctions a min_pressure_m field.</source>
        <translation>آن را وارد کنید، ضوابط طراحی را انتخاب کنید یا به گره‌ها فیلد min_pressure_m بدهید.</translation>
    </message>
    <message>
        <source>Enter it, or give the hydrants a flow_lps field.</source>
        <translation>آن را وارد کنید یا به شیرهای آتش‌نشانی فیلد flow_lps بدهید.</translation>
    </message>
    <message>
        <source>Enter one, or choose resilience as the benefit.</source>
        <translation>آن را وارد کنید یا تاب‌آوری را به‌عنوان شاخص عملکرد انتخاب کنید.</translation>
    </message>
    <message>
        <source>Enter them as one, with their total volume.</source>
        <translation>آن‌ها را یک مخزن با مجموع حجم‌هایشان وارد کنید.</translation>
    </message>
    <message>
        <source>Enter zero or more.</source>
        <translation>صفر یا بیشتر وارد کنید.</translation>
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
        <source>Even for the best source, {count} of {total} readings do not fit, and are taken to be wrong.</source>
        <translation>حتی برای بهترین منشأ، {count} قرائت از {total} قرائت ناسازگار است و نادرست فرض می‌شود.</translation>
    </message>
    <message>
        <source>Even in steady flow, its pressure is {pressure}.</source>
        <translation>حتی در جریان ماندگار، فشار آن {pressure} است.</translation>
    </message>
    <message>
        <source>Even in steady flow, the pressure at chainage {chainage} is {pressure}.</source>
        <translation>حتی در جریان ماندگار، فشار در کیلومتراژ {chainage} برابر {pressure} است.</translation>
    </message>
    <message>
        <source>Even steady flow breaks a limit at chainage {chainage}, so no device can help.</source>
        <translation>حتی جریان ماندگار در کیلومتراژ {chainage} از حد مجاز می‌گذرد، پس هیچ تجهیزی کمک نمی‌کند.</translation>
    </message>
    <message>
        <source>Even the cheapest design found costs more than the greatest cost.</source>
        <translation>حتی ارزان‌ترین طرحِ یافته‌شده از حداکثر هزینه گران‌تر است.</translation>
    </message>
    <message>
        <source>Even with no plan these consumers fall below the least pressure, so no plan may lower theirs: {ids}.</source>
        <translation>فشار این مصرف‌کنندگان بدون برنامه هم از حداقل فشار مجاز کمتر می‌شود، پس هیچ برنامه‌ای نباید آن را پایین‌تر بیاورد: {ids}.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>رویداد</translation>
    </message>
    <message>
        <source>Event and response</source>
        <translation>رویداد و مدیریت پیامد</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>رویدادها</translation>
    </message>
    <message>
        <source>Events that are seen</source>
        <translation>رویدادهای تشخیص‌داده‌شده</translation>
    </message>
    <message>
        <source>Events that it sees first</source>
        <translation>رویدادهایی که زودتر از بقیه تشخیص می‌دهد</translation>
    </message>
    <message>
        <source>Every consumer keeps it with any one looped pipe shut. If empty, bursts are not checked.</source>
        <translation>با بسته شدن هر یک از لوله‌های حلقوی، همهٔ مشترکان این فشار را دارند. اگر خالی بماند، شکستگی کنترل نمی‌شود.</translation>
    </message>
    <message>
        <source>Every consumer keeps it, or their lowest pressure without the plan if that is less.</source>
        <translation>هر مصرف‌کننده این فشار را حفظ می‌کند، یا اگر کمترین فشارش بدون برنامه پایین‌تر باشد، همان را.</translation>
    </message>
    <message>
        <source>Every consumer keeps their pressure.</source>
        <translation>فشار همهٔ مصرف‌کنندگان حفظ می‌شود.</translation>
    </message>
    <message>
        <source>Every design must hold in each fire, but the fires do not count towards the benefit.</source>
        <translation>هر طرح باید در هر آتش‌سوزی ضوابط را رعایت کند، اما آتش‌سوزی‌ها در شاخص به حساب نمی‌آیند.</translation>
    </message>
    <message>
        <source>Every pipe has its design flow. Give these layers to Design sewer.</source>
        <translation>دبی طراحی همهٔ لوله‌ها به دست آمد. این لایه‌ها را به «طراحی شبکهٔ فاضلاب» بدهید.</translation>
    </message>
    <message>
        <source>Every pipe is marked as existing, so there is nothing to size.</source>
        <translation>همهٔ لوله‌ها موجود علامت خورده‌اند و لوله‌ای برای تعیین قطر نیست.</translation>
    </message>
    <message>
        <source>Every plan was tried, so this front is optimal.</source>
        <translation>همهٔ برنامه‌ها آزموده شدند، پس این منحنی پارتو بهینه است.</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>مثال</translation>
    </message>
    <message>
        <source>Excavation down to the invert</source>
        <translation>خاک‌برداری تا تراز کف لوله</translation>
    </message>
    <message>
        <source>Excavation is priced by the</source>
        <translation>واحد بهای خاک‌برداری</translation>
    </message>
    <message>
        <source>Excavation prices</source>
        <translation>بهای خاک‌برداری</translation>
    </message>
    <message>
        <source>Excavation under the invert, for the bed</source>
        <translation>خاک‌برداری زیر تراز کف لوله، برای بستر</translation>
    </message>
    <message>
        <source>Existing</source>
        <translation>موجود</translation>
    </message>
    <message>
        <source>Existing pipe</source>
        <translation>لولهٔ موجود</translation>
    </message>
    <message>
        <source>Existing sewers</source>
        <translation>فاضلابروهای موجود</translation>
    </message>
    <message>
        <source>Expected mass</source>
        <translation>جرم مورد انتظار</translation>
    </message>
    <message>
        <source>Exponent of the pressure benefit</source>
        <translation>توان شاخص فشار</translation>
    </message>
    <message>
        <source>Export model</source>
        <translation>خروجی گرفتن از مدل</translation>
    </message>
    <message>
        <source>Extra cost</source>
        <translation>هزینهٔ اضافی</translation>
    </message>
    <message>
        <source>FLOW_UNITS cannot be “{value}”.</source>
        <translation>مقدار FLOW_UNITS نمی‌تواند «{value}» باشد.</translation>
    </message>
    <message>
        <source>Factor by which an estimated inertia may be out</source>
        <translation>ضریب خطای ممکن در ممان اینرسی برآوردی</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>ضرایب</translation>
    </message>
    <message>
        <source>Fails: {limit}</source>
        <translation>مردود: {limit}</translation>
    </message>
    <message>
        <source>Fall through a manhole at a turn</source>
        <translation>افت کف آدم‌رو در تغییر مسیر</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>قابل قبول</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>عارضه</translation>
    </message>
    <message>
        <source>Feature in several parts</source>
        <translation>عارضهٔ چندجزئی</translation>
    </message>
    <message>
        <source>Feature with no usable geometry</source>
        <translation>عارضهٔ بدون هندسهٔ قابل استفاده</translation>
    </message>
    <message>
        <source>Features that differ, now on the map: {count}.</source>
        <translation>تعداد عوارض متفاوت که اکنون روی نقشه‌اند: {count}.</translation>
    </message>
    <message>
        <source>Features that need no correction</source>
        <translation>عوارض بی‌نیاز از اصلاح</translation>
    </message>
    <message>
        <source>Fetching the engine's packages</source>
        <translation>دریافت بسته‌های موتور محاسبه</translation>
    </message>
    <message>
        <source>Fetching {name}, {number} of {count}</source>
        <translation>دریافت {name}، {number} از {count}</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>فیلد</translation>
    </message>
    <message>
        <source>Field names</source>
        <translation>نام فیلدها</translation>
    </message>
    <message>
        <source>Field names, units and meanings of values…</source>
        <translation>نام فیلدها، واحدها و معنی مقادیر…</translation>
    </message>
    <message>
        <source>Field of the first objective</source>
        <translation>فیلد هدف نخست</translation>
    </message>
    <message>
        <source>Field of the second objective</source>
        <translation>فیلد هدف دوم</translation>
    </message>
    <message>
        <source>Field units</source>
        <translation>واحد فیلدها</translation>
    </message>
    <message>
        <source>Fields by pipe id, which win over the pipes' own.</source>
        <translation>فیلدها بر حسب شناسهٔ لوله، که بر فیلدهای خود لوله‌ها مقدم‌اند.</translation>
    </message>
    <message>
        <source>Fields of {layer}</source>
        <translation>فیلدهای {layer}</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>فایل‌ها</translation>
    </message>
    <message>
        <source>Files in {folder} are in use, so these results are in {other}.</source>
        <translation>فایل‌های {folder} در حال استفاده‌اند، پس این نتایج در {other} نوشته شد.</translation>
    </message>
    <message>
        <source>Fill in one of them.</source>
        <translation>یکی از آن‌ها را وارد کنید.</translation>
    </message>
    <message>
        <source>Fill it in, or give an elevation model that covers it.</source>
        <translation>آن را وارد کنید، یا مدل رقومی ارتفاعی بدهید که این نقطه را بپوشاند.</translation>
    </message>
    <message>
        <source>Fill it in.</source>
        <translation>آن را پر کنید.</translation>
    </message>
    <message>
        <source>Fill ratio</source>
        <translation>نسبت پرشدگی</translation>
    </message>
    <message>
        <source>Fill the main at no more than {flow}. Each air valve must pass that air through its large orifice, and shut to its small one above {pressure}, so that it does not slam.</source>
        <translation>خط را با دبی حداکثر {flow} آب‌اندازی کنید. هر شیر هوا باید این هوا را از روزنهٔ بزرگ عبور دهد، و در فشار بیش از {pressure} تنها روزنهٔ کوچکش باز بماند تا ضربه نزند.</translation>
    </message>
    <message>
        <source>Filling and draining need an air valve of {size} at chainage {chainage}, which is larger than any on offer.</source>
        <translation>برای آب‌اندازی و تخلیه، در کیلومتراژ {chainage} شیر هوای {size} لازم است که از همهٔ قطرهای فهرست بها بزرگ‌تر است.</translation>
    </message>
    <message>
        <source>Find the source and stop it.</source>
        <translation>منشأ را پیدا و ورود آلودگی را قطع کنید.</translation>
    </message>
    <message>
        <source>Finding the critical hours</source>
        <translation>در حال یافتن ساعت‌های بحرانی</translation>
    </message>
    <message>
        <source>Finds the cheapest air chamber and air valves that keep a pumping main within its limits when the pumps trip. The answer must also pass on grids two and four times finer.

It needs the main as lines in series, its levels, its flow and the devices' prices. Devices in place are kept. Cancel stops the search and keeps the best design so far.

It gives the devices with their sizes and chainages, the main styled by its margin, and a report.</source>
        <translation>ارزان‌ترین مخزن هوای فشرده و شیرهای هوایی را می‌یابد که فشار خط انتقال را هنگام خاموش شدن ناگهانی پمپ‌ها در حدود مجاز نگه می‌دارند. جواب باید در مش‌های محاسباتی دو و چهار برابر ریزتر هم قابل قبول باشد.

به خط انتقال به‌صورت خطوط پشت سر هم، ترازها، دبی و بهای تجهیزات نیاز دارد. تجهیزات موجود حفظ می‌شوند. لغو، جستجو را متوقف می‌کند و بهترین طرح تا آن لحظه را نگه می‌دارد.

تجهیزات را با اندازه و کیلومتراژ، خط را با نمادگذاری بر حسب حاشیه، و یک گزارش می‌دهد.</translation>
    </message>
    <message>
        <source>Finds the cheapest diameters, slopes, drops and lift stations for a gravity sewer whose layout is drawn.

It needs manholes with ground levels or an elevation model, and pipes. Flows come from the pipes or from the manholes; Sewer loads makes them from population. Without your prices it uses stand-ins.

It gives styled layers, long sections to print, a bill of quantities and a SWMM model.</source>
        <translation>ارزان‌ترین قطرها، شیب‌ها، ریزش‌ها و ایستگاه‌های پمپاژ را برای شبکهٔ فاضلاب ثقلی با جانمایی مشخص می‌یابد.

به آدم‌روها با تراز زمین یا مدل رقومی ارتفاع، و به لوله‌ها نیاز دارد. دبی‌ها از لوله‌ها یا آدم‌روها خوانده می‌شود؛ «محاسبهٔ دبی فاضلاب» آن‌ها را از جمعیت می‌سازد. اگر بهایی ندهید، بهای فرضی به کار می‌رود.

لایه‌های نمادگذاری‌شده، پروفیل‌های طولی آمادهٔ چاپ، متره و برآورد و مدل SWMM را می‌دهد.</translation>
    </message>
    <message>
        <source>Finds the cheapest pipe diameters that keep a water network within its limits. EPANET checks the answer.

It needs pipe, junction and reservoir layers or an EPANET file, a price catalogue and a least pressure. Cancel stops the search and keeps the best design so far.

It gives pipes styled by diameter, junctions by pressure, a report with a bill of quantities, and an EPANET model.</source>
        <translation>ارزان‌ترین قطرهایی را می‌یابد که شبکهٔ آب را در محدودهٔ ضوابط نگه می‌دارند. EPANET جواب را بررسی می‌کند.

به لایه‌های لوله، گره و مخزن یا یک فایل EPANET، فهرست بها و حداقل فشار مجاز نیاز دارد. «لغو» جستجو را متوقف می‌کند و بهترین طرح تا آن لحظه را نگه می‌دارد.

خروجی آن لوله‌ها با نماد قطر، گره‌ها با نماد فشار، گزارشی با متره و برآورد و یک مدل EPANET است.</translation>
    </message>
    <message>
        <source>Finds the designs that give most pressure, or most resilience, for each cost. EPANET checks every one.

It needs what Size pipes needs. Cancel stops the search and keeps the front so far.

It gives the front, the pipes of each design on it, and the compromise for equal weights as styled layers. Pick a compromise chooses by other weights or by a budget.</source>
        <translation>برای هر هزینه، طرحی را می‌یابد که بیشترین فشار یا بیشترین تاب‌آوری را می‌دهد. EPANET همهٔ طرح‌ها را بررسی می‌کند.

ورودی‌های آن همان ورودی‌های «تعیین قطر لوله‌ها» است. «لغو» جستجو را متوقف می‌کند و منحنی پارتو تا آن لحظه را نگه می‌دارد.

خروجی آن منحنی پارتو، لوله‌های هر طرح و لایه‌های جواب توافقی با وزن‌های برابر است. «انتخاب جواب توافقی» با وزن‌های دیگر یا با بودجه انتخاب می‌کند.</translation>
    </message>
    <message>
        <source>Finds the highest and lowest pressures in a pumping main or a network when pumps trip or restart, or a valve closes.

It needs a main as lines in series, with its levels and its flow; or a network, as layers or an EPANET file. Air chambers and air valves are optional.

It gives the pipes styled by their margin to the limits, and a report with the envelope over the profile, time histories, and the states of service in which the verdict holds.</source>
        <translation>بیشترین و کمترین فشار را در خط انتقال یا شبکه، هنگام قطع یا راه‌اندازی دوبارهٔ پمپ‌ها یا بسته شدن شیر، به دست می‌آورد.

به خط انتقال به‌صورت خطوط سری، با ترازها و دبی آن، یا به یک شبکه به‌صورت لایه یا فایل EPANET نیاز دارد. مخزن هوای فشرده و شیر هوا اختیاری است.

لوله‌ها را با نمادگذاری بر حسب حاشیه تا حدود مجاز می‌دهد، همراه با گزارشی از پوش فشار روی پروفیل، نمودارهای زمانی، و حالت‌های بهره‌برداری که نتیجه در آن‌ها برقرار است.</translation>
    </message>
    <message>
        <source>Finds the segments that the isolation valves can shut off, and who loses water or pressure while each is shut for a repair. EPANET solves each with pressure-driven demand.

It needs the network, with diameters, and its isolation valves.

It gives the segments, ranked and mapped by the demand lost. Select one to see its valves on the map.</source>
        <translation>نواحی‌ای را که با شیرهای قطع و وصل جدا می‌شوند می‌یابد و نشان می‌دهد هنگام بستن هر ناحیه برای تعمیر، چه کسانی دچار قطع آب یا کمبود فشار می‌شوند. EPANET هر حالت را با تحلیل مبتنی بر فشار حل می‌کند.

به شبکه، با قطر لوله‌ها، و شیرهای قطع و وصل آن نیاز دارد.

خروجی آن نواحی قطع است که بر حسب مصرف تأمین‌نشده رتبه‌بندی و روی نقشه نمایش داده می‌شوند. با انتخاب هر ناحیه، شیرهای آن روی نقشه مشخص می‌شوند.</translation>
    </message>
    <message>
        <source>Finds the sites at which sensors leave the least contaminant consumed before an alarm, in the mean of events at every junction and hour. HiGHS proves the choice where it can.

It needs the network and the number of sensors. A run that is stopped goes on from where it was when you repeat it.

It gives the sensors, the curve of impact against their number, and a map of what no sensor sees.</source>
        <translation>محل‌هایی را می‌یابد که حسگرها در آن‌ها میانگین جرم مصرف‌شده پیش از هشدار را، برای رویدادهای همهٔ گره‌ها و ساعت‌ها، کمینه می‌کنند. هر جا ممکن باشد، HiGHS بهینگی را اثبات می‌کند.

به شبکه و تعداد حسگرها نیاز دارد. اجرای متوقف‌شده با تکرار، از همان‌جا ادامه می‌یابد.

خروجی آن حسگرها، منحنی پیامد بر حسب تعداد حسگر، و نقشهٔ نقاطی است که هیچ حسگری پوشش نمی‌دهد.</translation>
    </message>
    <message>
        <source>Finds where and when a contaminant most likely entered the network. Some of the readings may be wrong.

It needs the network and the readings: the node, the time, and whether the contaminant was detected.

It gives the likely sources with their start times, ranked and mapped, and the best places for the next samples.</source>
        <translation>محتمل‌ترین محل و زمان ورود آلاینده به شبکه را می‌یابد. برخی قرائت‌ها می‌توانند نادرست باشند.

به شبکه و قرائت‌ها نیاز دارد: گره، زمان، و اینکه آلاینده دیده شده است یا نه.

خروجی آن منشأهای محتمل با زمان آغاز و رتبهٔ آن‌ها روی نقشه، و بهترین محل‌ها برای نمونه‌های بعدی است.</translation>
    </message>
    <message>
        <source>Finds which valves to close and which hydrants to open so that the least contaminant is consumed, for each number of actions. No plan leaves consumers dry unless you allow it. EPANET checks every plan.

It needs the network and valve or hydrant points. Give either the readings, or the source with sensors or the time at which crews act. From readings it plans for all the likely sources together. Cancel stops the search and keeps the best plans so far.

It gives the front of actions against mass, the spread with and without the plan, the do-not-drink area, a work order for each point of the front, and an EPANET model.</source>
        <translation>برای هر تعداد اقدام، مشخص می‌کند کدام شیرها بسته و کدام شیرهای آتش‌نشانی باز شوند تا کمترین جرم آلاینده مصرف شود. هیچ برنامه‌ای آب مشترکان را قطع نمی‌کند، مگر اجازه دهید. همهٔ برنامه‌ها با EPANET کنترل می‌شوند.

به شبکه و نقاط شیرها یا شیرهای آتش‌نشانی نیاز دارد. یا قرائت‌ها را بدهید، یا منشأ را همراه با حسگرها یا زمان آغاز عملیات. با قرائت‌ها، برای همهٔ منشأهای محتمل یک‌جا برنامه‌ریزی می‌کند. دکمهٔ لغو جستجو را متوقف می‌کند و بهترین برنامه‌های یافته‌شده را نگه می‌دارد.

خروجی آن منحنی پارتو تعداد اقدامات و جرم، گسترش آلودگی با برنامه و بدون آن، محدودهٔ منع شرب، دستور کار هر نقطهٔ منحنی و مدل EPANET است.</translation>
    </message>
    <message>
        <source>Finer grids to pass</source>
        <translation>تعداد مش‌های ریزتر برای کنترل</translation>
    </message>
    <message>
        <source>Finished pieces are kept: repeat the run to go on.</source>
        <translation>بخش‌های تمام‌شده نگه داشته می‌شوند: برای ادامه، دوباره اجرا کنید.</translation>
    </message>
    <message>
        <source>Fire</source>
        <translation>آتش‌نشانی</translation>
    </message>
    <message>
        <source>Fire at {place}</source>
        <translation>آتش‌سوزی در {place}</translation>
    </message>
    <message>
        <source>Fire flow</source>
        <translation>دبی آتش‌نشانی</translation>
    </message>
    <message>
        <source>Fire flow available</source>
        <translation>دبی آتش‌نشانی قابل برداشت</translation>
    </message>
    <message>
        <source>Fire flow missing</source>
        <translation>کمبود دبی آتش‌نشانی</translation>
    </message>
    <message>
        <source>Fires checked, one at a time: {count}.</source>
        <translation>شمار آتش‌سوزی‌های کنترل‌شده، هر بار یکی: {count}.</translation>
    </message>
    <message>
        <source>First in, first out</source>
        <translation>خروج به ترتیب ورود</translation>
    </message>
    <message>
        <source>First objective</source>
        <translation>هدف نخست</translation>
    </message>
    <message>
        <source>First order, in pipes and tanks.</source>
        <translation>از مرتبهٔ اول، در لوله‌ها و تانک‌ها.</translation>
    </message>
    <message>
        <source>Fixed outlet invert</source>
        <translation>تراز ثابت کف لولهٔ خروجی</translation>
    </message>
    <message>
        <source>Floor level (m)</source>
        <translation>تراز کف آدم‌رو (متر)</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>دبی</translation>
    </message>
    <message>
        <source>Flow (L/s)</source>
        <translation>دبی (لیتر بر ثانیه)</translation>
    </message>
    <message>
        <source>Flow control</source>
        <translation>کنترل دبی</translation>
    </message>
    <message>
        <source>Flow law</source>
        <translation>رابطهٔ هیدرولیکی</translation>
    </message>
    <message>
        <source>Flow of all the pumps together</source>
        <translation>دبی کل پمپ‌ها</translation>
    </message>
    <message>
        <source>Flow of an open hydrant</source>
        <translation>دبی شیر آتش‌نشانی باز</translation>
    </message>
    <message>
        <source>Flow setting</source>
        <translation>دبی تنظیم</translation>
    </message>
    <message>
        <source>Flow within capacity</source>
        <translation>دبی در حد ظرفیت</translation>
    </message>
    <message>
        <source>Flow × {factor:g}</source>
        <translation>دبی × {factor:g}</translation>
    </message>
    <message>
        <source>Flows over time</source>
        <translation>دبی‌ها در طول زمان</translation>
    </message>
    <message>
        <source>Flushed by hydrants</source>
        <translation>تخلیه‌شده از شیرهای آتش‌نشانی</translation>
    </message>
    <message>
        <source>Flushing and reopening</source>
        <translation>شستشو و بازگشایی</translation>
    </message>
    <message>
        <source>Folder for the example</source>
        <translation>پوشهٔ مثال</translation>
    </message>
    <message>
        <source>Folder for the layers</source>
        <translation>پوشهٔ لایه‌ها</translation>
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
        <source>Folder of wheels</source>
        <translation>پوشهٔ بسته‌های wheel</translation>
    </message>
    <message>
        <source>Follow good practice</source>
        <translation>رعایت عرف اجرایی</translation>
    </message>
    <message>
        <source>Following events: {done} of {count} pieces</source>
        <translation>ردیابی رویدادها: {done} بخش از {count}</translation>
    </message>
    <message>
        <source>Follows a contaminant through a water network over time, with EPANET.

It needs the network, as layers or an EPANET file, and the source's place, start, duration and strength. With sensors it also finds when the alarm is raised.

It gives the spread as a layer for the temporal controller, the consumers reached and when, and a report.</source>
        <translation>حرکت یک آلاینده را در شبکهٔ آب در طول زمان با EPANET دنبال می‌کند.

به شبکه، به‌صورت لایه یا فایل EPANET، و محل، زمان آغاز، مدت و شدت تزریق نیاز دارد. با حسگرها زمان هشدار را هم پیدا می‌کند.

گسترش آلودگی را به‌صورت لایه‌ای برای کنترلگر زمانی، مشترکان در معرض آلودگی و زمان رسیدن آن، و یک گزارش می‌دهد.</translation>
    </message>
    <message>
        <source>For a register's own codes, such as pipes.status.HS=abandoned or valves.valve_type.RP=PRV. Separate several with semicolons.</source>
        <translation>برای کدهای ویژهٔ هر پایگاه داده، مانند pipes.status.HS=abandoned یا valves.valve_type.RP=PRV. چند مورد را با نقطه‌ویرگول جدا کنید.</translation>
    </message>
    <message>
        <source>For a sewer, instead of junctions.</source>
        <translation>برای شبکهٔ فاضلاب، به‌جای گره‌ها.</translation>
    </message>
    <message>
        <source>For design flows with a peak factor, a return share and infiltration, use Sewer loads instead.</source>
        <translation>برای دبی طراحی با ضریب اوج، ضریب تبدیل آب به فاضلاب و نشتاب، به‌جای این از «محاسبهٔ دبی فاضلاب» استفاده کنید.</translation>
    </message>
    <message>
        <source>For fields in other units, such as pipes.diameter_mm=in. Separate several with semicolons.</source>
        <translation>برای فیلدهایی که واحد دیگری دارند، مانند pipes.diameter_mm=in. چند مورد را با نقطه‌ویرگول جدا کنید.</translation>
    </message>
    <message>
        <source>For fields with unusual names, such as pipes.diameter_mm=SIZE. With nothing after the sign, the field is switched off. Separate several with semicolons.</source>
        <translation>برای فیلدهایی با نام نامعمول، مانند pipes.diameter_mm=SIZE. اگر پس از علامت چیزی نیاید، فیلد خوانده نمی‌شود. چند مورد را با نقطه‌ویرگول جدا کنید.</translation>
    </message>
    <message>
        <source>For layers that have no coordinate system.</source>
        <translation>برای لایه‌هایی که سیستم مختصات ندارند.</translation>
    </message>
    <message>
        <source>For metres and m3/s. EPANET's is 10.667; some publications use 10.5088 or 10.9031.</source>
        <translation>برای متر و مترمکعب بر ثانیه. مقدار EPANET برابر 10.667 است؛ برخی منابع 10.5088 یا 10.9031 را به کار می‌برند.</translation>
    </message>
    <message>
        <source>For nodes that have no elevation.</source>
        <translation>برای گره‌هایی که تراز ندارند.</translation>
    </message>
    <message>
        <source>For pipes that have no value of their own.</source>
        <translation>برای لوله‌هایی که خودشان مقداری ندارند.</translation>
    </message>
    <message>
        <source>For pipes with no min_flow_lps.</source>
        <translation>برای لوله‌هایی که min_flow_lps ندارند.</translation>
    </message>
    <message>
        <source>For the saving, diameters that are not in the catalogue are priced from the sizes next to them: {ids}.</source>
        <translation>برای محاسبهٔ صرفه‌جویی، قیمت قطرهایی که در فهرست بها نیستند از اندازه‌های مجاور گرفته شد: {ids}.</translation>
    </message>
    <message>
        <source>For twin mains on one line.</source>
        <translation>برای دو لولهٔ موازی که روی یک خط ترسیم شده‌اند.</translation>
    </message>
    <message>
        <source>Force main</source>
        <translation>خط تحت فشار</translation>
    </message>
    <message>
        <source>Force main of {diameter:g} mm</source>
        <translation>خط تحت فشار {diameter:g} میلی‌متری</translation>
    </message>
    <message>
        <source>Formula for a manhole</source>
        <translation>فرمول بهای هر آدم‌رو</translation>
    </message>
    <message>
        <source>Formula for a metre of pipe</source>
        <translation>فرمول بهای هر متر لوله</translation>
    </message>
    <message>
        <source>Formula for the peak factor</source>
        <translation>فرمول ضریب اوج</translation>
    </message>
    <message>
        <source>Friction factor used</source>
        <translation>ضریب اصطکاک به‌کاررفته</translation>
    </message>
    <message>
        <source>Friction factors follow from the roughness or the material: {factors}.</source>
        <translation>ضریب اصطکاک از زبری یا جنس لوله به دست آمده است: {factors}.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>از</translation>
    </message>
    <message>
        <source>From a junction that another sewer drains.</source>
        <translation>از تقاطعی که فاضلابروی دیگری آن را تخلیه می‌کند.</translation>
    </message>
    <message>
        <source>From chainage</source>
        <translation>از کیلومتراژ</translation>
    </message>
    <message>
        <source>From lowest to highest pressure</source>
        <translation>دامنهٔ نوسان فشار</translation>
    </message>
    <message>
        <source>From node</source>
        <translation>گره ابتدا</translation>
    </message>
    <message>
        <source>From sensors, samples or complaints: a table of node, time and detected. Negative readings help too. The node may be a sensor's id.</source>
        <translation>از حسگرها، نمونه‌ها یا شکایت‌ها: جدولی با فیلدهای node، time و detected. قرائت‌های منفی هم مفیدند. به‌جای گره می‌توان شناسهٔ حسگر را نوشت.</translation>
    </message>
    <message>
        <source>From the design rules: {what} = {value:.4g} ({source}).</source>
        <translation>از ضوابط طراحی: {what} = {value:.4g} ({source}).</translation>
    </message>
    <message>
        <source>From the ground to the crown.</source>
        <translation>از سطح زمین تا تاج لوله.</translation>
    </message>
    <message>
        <source>From the ground to the invert.</source>
        <translation>از سطح زمین تا کف لوله.</translation>
    </message>
    <message>
        <source>From the reservoirs</source>
        <translation>از مخازن</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>منحنی پارتو</translation>
    </message>
    <message>
        <source>Fully mixed</source>
        <translation>اختلاط کامل</translation>
    </message>
    <message>
        <source>Gaps between streets to close</source>
        <translation>حد بستن فاصله‌های میان معابر</translation>
    </message>
    <message>
        <source>General purpose</source>
        <translation>چندمنظوره</translation>
    </message>
    <message>
        <source>Genetic algorithm</source>
        <translation>الگوریتم ژنتیک</translation>
    </message>
    <message>
        <source>Genetic algorithm (NSGA-II)</source>
        <translation>الگوریتم ژنتیک (NSGA-II)</translation>
    </message>
    <message>
        <source>Genetic algorithm on both inverts</source>
        <translation>الگوریتم ژنتیک با متغیر تراز کف دو سر لوله</translation>
    </message>
    <message>
        <source>Genetic algorithm on levels and drops</source>
        <translation>الگوریتم ژنتیک با متغیر تراز و ارتفاع ریزش گره‌ها</translation>
    </message>
    <message>
        <source>Genetic algorithm on slopes</source>
        <translation>الگوریتم ژنتیک با متغیر شیب</translation>
    </message>
    <message>
        <source>Genetic algorithm with dynamic thresholds</source>
        <translation>الگوریتم ژنتیک با آستانهٔ پویا</translation>
    </message>
    <message>
        <source>Genetic algorithm: first population</source>
        <translation>الگوریتم ژنتیک: جمعیت نخست</translation>
    </message>
    <message>
        <source>Genetic algorithm: population</source>
        <translation>الگوریتم ژنتیک: اندازهٔ جمعیت</translation>
    </message>
    <message>
        <source>Genetic algorithm: stages</source>
        <translation>الگوریتم ژنتیک: تعداد مراحل</translation>
    </message>
    <message>
        <source>Genetic algorithm: use dynamic thresholds</source>
        <translation>الگوریتم ژنتیک: استفاده از آستانهٔ پویا</translation>
    </message>
    <message>
        <source>Get the offline file that goes with this version of the plugin.</source>
        <translation>فایل آفلاین مربوط به همین نسخهٔ افزونه را تهیه کنید.</translation>
    </message>
    <message>
        <source>Getting started</source>
        <translation>شروع کار</translation>
    </message>
    <message>
        <source>Gifft</source>
        <translation>گیفت</translation>
    </message>
    <message>
        <source>Give a file's path. In Python, a layer may also be a DataFrame or a GeoDataFrame.</source>
        <translation>مسیر یک فایل را بدهید. در پایتون، لایه می‌تواند DataFrame یا GeoDataFrame هم باشد.</translation>
    </message>
    <message>
        <source>Give a later end. Two in the morning of the next day is 26:00.</source>
        <translation>زمان پایان را دیرتر بگذارید. ساعت دو بامداد روز بعد 26:00 نوشته می‌شود.</translation>
    </message>
    <message>
        <source>Give a layer of outfalls, or mark a manhole as one.</source>
        <translation>لایهٔ نقاط تخلیه را بدهید، یا یک آدم‌رو را نقطهٔ تخلیه علامت بزنید.</translation>
    </message>
    <message>
        <source>Give a level in top_m or invert_m, or a depth below the ground in cover_m.</source>
        <translation>تراز را در top_m یا invert_m، یا عمق از سطح زمین را در cover_m بدهید.</translation>
    </message>
    <message>
        <source>Give a price catalogue with a unit_cost field, or a formula for a metre of pipe.</source>
        <translation>فهرست بهایی با فیلد unit_cost یا فرمولی برای هر متر لوله بدهید.</translation>
    </message>
    <message>
        <source>Give a table of levels by chainage.</source>
        <translation>جدول ترازها بر حسب کیلومتراژ را بدهید.</translation>
    </message>
    <message>
        <source>Give an air valve its diameter_mm, and a chamber its volume_m3.</source>
        <translation>برای شیر هوا diameter_mm و برای مخزن هوا volume_m3 را وارد کنید.</translation>
    </message>
    <message>
        <source>Give an earlier date of the event.</source>
        <translation>تاریخ زودتری برای رویداد بدهید.</translation>
    </message>
    <message>
        <source>Give as the main only the lines from the pumps to one delivery point. Or give the whole network to Simulate surge, as its pipes or its EPANET file, and try devices there.</source>
        <translation>تنها خطوط میان پمپ‌ها و یک نقطهٔ تحویل را به‌عنوان خط انتقال بدهید. یا کل شبکه را، به‌صورت لایهٔ لوله‌ها یا فایل EPANET، به «شبیه‌سازی ضربهٔ قوچ» بدهید و تجهیزات را آنجا بیازمایید.</translation>
    </message>
    <message>
        <source>Give at most {count} sizes, each from 20 to 10,000 mm.</source>
        <translation>حداکثر {count} قطر بدهید، هر یک از 20 تا 10000 میلی‌متر.</translation>
    </message>
    <message>
        <source>Give both, from the same trade-off.</source>
        <translation>هر دو را از یک اجرای موازنه بدهید.</translation>
    </message>
    <message>
        <source>Give each feature its own id.</source>
        <translation>به هر عارضه شناسه‌ای یکتا بدهید.</translation>
    </message>
    <message>
        <source>Give flow_lps on the pipes or inflow_lps on the manholes. Sewer loads makes both from population.</source>
        <translation>برای لوله‌ها flow_lps یا برای آدم‌روها inflow_lps را بدهید. «محاسبهٔ دبی فاضلاب» هر دو را از جمعیت می‌سازد.</translation>
    </message>
    <message>
        <source>Give invert_up_m and invert_down_m, or depth_up_m and depth_down_m.</source>
        <translation>فیلدهای invert_up_m و invert_down_m، یا depth_up_m و depth_down_m را بدهید.</translation>
    </message>
    <message>
        <source>Give it a curve, a duty flow and head, or a power; or give the EPANET file that has it.</source>
        <translation>منحنی، دبی و هد نقطهٔ کار، یا توان آن را وارد کنید؛ یا فایل EPANET حاوی آن را بدهید.</translation>
    </message>
    <message>
        <source>Give it a reservoir or a tank.</source>
        <translation>برای آن مخزن یا تانکی تعریف کنید.</translation>
    </message>
    <message>
        <source>Give it as a point among the devices.</source>
        <translation>آن را به‌صورت یک نقطه در لایهٔ تجهیزات وارد کنید.</translation>
    </message>
    <message>
        <source>Give it one of them.</source>
        <translation>یکی از این دو را وارد کنید.</translation>
    </message>
    <message>
        <source>Give its wave_speed_ms, or use one of: {choices}.</source>
        <translation>مقدار wave_speed_ms آن را بدهید، یا یکی از این‌ها را به کار ببرید: {choices}.</translation>
    </message>
    <message>
        <source>Give levels from 0 to the main's end, or correct its length_m.</source>
        <translation>ترازها را از صفر تا انتهای خط بدهید، یا length_m خط را اصلاح کنید.</translation>
    </message>
    <message>
        <source>Give manholes and pipes to write a SWMM model of a sewer.</source>
        <translation>برای نوشتن مدل SWMM شبکهٔ فاضلاب، آدم‌روها و لوله‌ها را بدهید.</translation>
    </message>
    <message>
        <source>Give the pipe or the catalogue a clean_cost field, per metre.</source>
        <translation>به لوله یا فهرست بها فیلد clean_cost را برای هر متر بدهید.</translation>
    </message>
    <message>
        <source>Give the pipes and the other layers too, or the file alone.</source>
        <translation>لوله‌ها و لایه‌های دیگر را هم بدهید، یا فقط فایل را.</translation>
    </message>
    <message>
        <source>Give the streets Z, or give an elevation model that covers them.</source>
        <translation>به معابر Z بدهید، یا مدل رقومی ارتفاعی بدهید که آن‌ها را بپوشاند.</translation>
    </message>
    <message>
        <source>Give the streets a field inflow_lps, or give a layer of population.</source>
        <translation>به معابر فیلد inflow_lps بدهید، یا لایهٔ جمعیت را بدهید.</translation>
    </message>
    <message>
        <source>Give the table of other SWMM data [swmm_data] to have it routed.</source>
        <translation>برای روندیابی، جدول دیگر داده‌های SWMM [swmm_data] را بدهید.</translation>
    </message>
    <message>
        <source>Give the time at which crews act, a lower threshold or a later end.</source>
        <translation>زمان آغاز عملیات، آستانه‌ای کمتر یا پایانی دیرتر بدهید.</translation>
    </message>
    <message>
        <source>Give the time at which crews act, or a layer of sensors.</source>
        <translation>زمان آغاز عملیات یا لایهٔ حسگرها را بدهید.</translation>
    </message>
    <message>
        <source>Given together with layers, it supplies only their curves, patterns, controls and options.</source>
        <translation>اگر همراه لایه‌ها داده شود، تنها منحنی‌ها، الگوها، کنترل‌ها و گزینه‌ها از آن گرفته می‌شود.</translation>
    </message>
    <message>
        <source>Go on without it.</source>
        <translation>بدون آن ادامه دهید.</translation>
    </message>
    <message>
        <source>Goal of the first objective</source>
        <translation>جهت هدف نخست</translation>
    </message>
    <message>
        <source>Goal of the second objective</source>
        <translation>جهت هدف دوم</translation>
    </message>
    <message>
        <source>Good practice binds the new pipes. An existing pipe that feeds one counts as its source.</source>
        <translation>عرف اجرایی برای لوله‌های جدید اعمال می‌شود. لولهٔ موجودی که لولهٔ جدیدی را تغذیه می‌کند، منبع آن به شمار می‌آید.</translation>
    </message>
    <message>
        <source>Greatest concentration</source>
        <translation>بیشترین غلظت</translation>
    </message>
    <message>
        <source>Greatest cost</source>
        <translation>حداکثر هزینه</translation>
    </message>
    <message>
        <source>Greatest cover</source>
        <translation>حداکثر پوشش خاک مجاز</translation>
    </message>
    <message>
        <source>Greatest depth</source>
        <translation>حداکثر عمق مجاز</translation>
    </message>
    <message>
        <source>Greatest diameter</source>
        <translation>حداکثر قطر مجاز</translation>
    </message>
    <message>
        <source>Greatest distance from a point to its pipe</source>
        <translation>حداکثر فاصلهٔ نقطه از لولهٔ آن</translation>
    </message>
    <message>
        <source>Greatest drop</source>
        <translation>حداکثر ارتفاع ریزش مجاز</translation>
    </message>
    <message>
        <source>Greatest fill ratio</source>
        <translation>حداکثر نسبت پرشدگی مجاز</translation>
    </message>
    <message>
        <source>Greatest flow that it lets through</source>
        <translation>حداکثر دبی عبوری</translation>
    </message>
    <message>
        <source>Greatest gap between lines</source>
        <translation>حداکثر فاصلهٔ میان خطوط</translation>
    </message>
    <message>
        <source>Greatest number of actions</source>
        <translation>حداکثر تعداد اقدامات</translation>
    </message>
    <message>
        <source>Greatest polytropic exponent</source>
        <translation>بیشترین توان پلی‌تروپیک</translation>
    </message>
    <message>
        <source>Greatest pressure</source>
        <translation>حداکثر فشار مجاز</translation>
    </message>
    <message>
        <source>Greatest slope</source>
        <translation>حداکثر شیب مجاز</translation>
    </message>
    <message>
        <source>Greatest spacing of air valves</source>
        <translation>حداکثر فاصلهٔ شیرهای هوا</translation>
    </message>
    <message>
        <source>Greatest spacing of manholes</source>
        <translation>حداکثر فاصلهٔ مجاز آدم‌روها</translation>
    </message>
    <message>
        <source>Greatest vacuum in draining</source>
        <translation>حداکثر خلأ هنگام تخلیه</translation>
    </message>
    <message>
        <source>Greatest velocity</source>
        <translation>حداکثر سرعت مجاز</translation>
    </message>
    <message>
        <source>Greatest velocity in a fire</source>
        <translation>حداکثر سرعت مجاز هنگام آتش‌سوزی</translation>
    </message>
    <message>
        <source>Greatest volume of air</source>
        <translation>بیشترین حجم هوا</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>مش محاسباتی</translation>
    </message>
    <message>
        <source>Grid of levels (mm)</source>
        <translation>گام ترازها (میلی‌متر)</translation>
    </message>
    <message>
        <source>Grids</source>
        <translation>مش‌های محاسباتی</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>زمین</translation>
    </message>
    <message>
        <source>Ground level</source>
        <translation>تراز زمین</translation>
    </message>
    <message>
        <source>Ground level (m)</source>
        <translation>تراز زمین (متر)</translation>
    </message>
    <message>
        <source>Ground levels (DEM)</source>
        <translation>تراز زمین (مدل رقومی ارتفاع)</translation>
    </message>
    <message>
        <source>Ground levels at even steps along it</source>
        <translation>ترازهای زمین در فواصل مساوی از مسیر</translation>
    </message>
    <message>
        <source>Growth of that area for a metre of head (mm2)</source>
        <translation>افزایش این سطح به ازای هر متر فشار (میلی‌مترمربع)</translation>
    </message>
    <message>
        <source>Hanoi: sizing 34 pipes</source>
        <translation>هانوی: تعیین قطر 34 لوله</translation>
    </message>
    <message>
        <source>Harmon</source>
        <translation>هارمون</translation>
    </message>
    <message>
        <source>Has a check valve</source>
        <translation>شیر یک‌طرفه دارد</translation>
    </message>
    <message>
        <source>Hazen-Williams</source>
        <translation>هیزن-ویلیامز</translation>
    </message>
    <message>
        <source>Hazen-Williams C, Darcy-Weisbach height in mm, or Manning n. If empty: 130, 0.1 or 0.011.</source>
        <translation>ضریب C هیزن-ویلیامز، ارتفاع زبری دارسی-ویسباخ به میلی‌متر، یا n مانینگ. اگر خالی باشد به ترتیب 130، 0.1 یا 0.011.</translation>
    </message>
    <message>
        <source>Hazen-Williams constant</source>
        <translation>ثابت هیزن-ویلیامز</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>هد</translation>
    </message>
    <message>
        <source>Head curve (L/s, m)</source>
        <translation>منحنی هد (لیتر بر ثانیه، متر)</translation>
    </message>
    <message>
        <source>Head loss</source>
        <translation>افت هد</translation>
    </message>
    <message>
        <source>Head loss formula</source>
        <translation>رابطهٔ افت هد</translation>
    </message>
    <message>
        <source>Height of a section that is not circular</source>
        <translation>ارتفاع مقطع غیردایره‌ای</translation>
    </message>
    <message>
        <source>Highest head</source>
        <translation>بیشترین هد</translation>
    </message>
    <message>
        <source>Highest pressure</source>
        <translation>بیشترین فشار</translation>
    </message>
    <message>
        <source>Highest velocity</source>
        <translation>بیشترین سرعت</translation>
    </message>
    <message>
        <source>Highest velocity in a fire</source>
        <translation>بیشترین سرعت هنگام آتش‌سوزی</translation>
    </message>
    <message>
        <source>Hospitals and others who keep their pressure in any plan.</source>
        <translation>بیمارستان‌ها و دیگر مشترکانی که فشارشان در هر برنامه‌ای حفظ می‌شود.</translation>
    </message>
    <message>
        <source>Hour of the burst</source>
        <translation>ساعت شکستگی</translation>
    </message>
    <message>
        <source>Hours from the start</source>
        <translation>ساعت از آغاز</translation>
    </message>
    <message>
        <source>How the fields were read</source>
        <translation>نحوهٔ خواندن فیلدها</translation>
    </message>
    <message>
        <source>Hydrant</source>
        <translation>شیر آتش‌نشانی</translation>
    </message>
    <message>
        <source>Hydrants</source>
        <translation>شیرهای آتش‌نشانی</translation>
    </message>
    <message>
        <source>Hydrants to open</source>
        <translation>شیرهای آتش‌نشانی که باید باز شوند</translation>
    </message>
    <message>
        <source>Hydraulics</source>
        <translation>هیدرولیک</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>شناسه</translation>
    </message>
    <message>
        <source>Id used twice</source>
        <translation>شناسهٔ تکراری</translation>
    </message>
    <message>
        <source>Ids of the outfalls</source>
        <translation>شناسهٔ نقاط تخلیه</translation>
    </message>
    <message>
        <source>Ids, with semicolons between them.</source>
        <translation>شناسه‌ها را با نقطه‌ویرگول جدا کنید.</translation>
    </message>
    <message>
        <source>If a valve is stuck</source>
        <translation>اگر شیری گیر کرده باشد</translation>
    </message>
    <message>
        <source>If any of these means abandoned or closed, say so under Meanings of values: {ids}.</source>
        <translation>اگر یکی از این‌ها به معنای متروکه یا بسته است، آن را در «معنای مقادیر» بنویسید: {ids}.</translation>
    </message>
    <message>
        <source>If empty, that of a new pipe.</source>
        <translation>اگر خالی باشد، زبری لولهٔ نو به کار می‌رود.</translation>
    </message>
    <message>
        <source>If empty, the peak factor.</source>
        <translation>اگر خالی باشد، ضریب اوج مصرف به کار می‌رود.</translation>
    </message>
    <message>
        <source>If empty: 14.</source>
        <translation>اگر خالی باشد: 14.</translation>
    </message>
    <message>
        <source>If empty: 300, and fewer for a large network or many cases.</source>
        <translation>اگر خالی باشد: 300، و برای شبکهٔ بزرگ یا سناریوهای زیاد کمتر.</translation>
    </message>
    <message>
        <source>If it happens again:</source>
        <translation>اگر دوباره رخ داد:</translation>
    </message>
    <message>
        <source>If it is not known, give the readings.</source>
        <translation>اگر منشأ معلوم نیست، قرائت‌ها را بدهید.</translation>
    </message>
    <message>
        <source>If it is the bore, name the field inner_diameter_mm.</source>
        <translation>اگر قطر داخلی است، نام فیلد را inner_diameter_mm بگذارید.</translation>
    </message>
    <message>
        <source>If this is your office's own mirror, tick "{option}".</source>
        <translation>اگر این مخزن آینه متعلق به ادارهٔ شماست، گزینهٔ «{option}» را فعال کنید.</translation>
    </message>
    <message>
        <source>Ignore the from and to fields</source>
        <translation>نادیده‌گرفتن فیلدهای ابتدا و انتها</translation>
    </message>
    <message>
        <source>Impact against the number of sensors</source>
        <translation>پیامد بر حسب تعداد حسگر</translation>
    </message>
    <message>
        <source>Import model</source>
        <translation>وارد کردن مدل</translation>
    </message>
    <message>
        <source>In D, the diameter, and h, the mean depth to the invert, in m. Example: 90*D + if(h &lt;= 3, 8, 14)*h</source>
        <translation>بر حسب قطر D و عمق متوسط تا کف لوله h، به متر. مثال: ‎90*D + if(h &lt;= 3, 8, 14)*h</translation>
    </message>
    <message>
        <source>In D, the outlet's diameter, and h, the depth, in m.</source>
        <translation>بر حسب قطر لولهٔ خروجی D و عمق h، به متر.</translation>
    </message>
    <message>
        <source>In D, the outlet's diameter, and h, the drop, in m.</source>
        <translation>بر حسب قطر لولهٔ خروجی D و ارتفاع ریزش h، به متر.</translation>
    </message>
    <message>
        <source>In EPANET, save it with File, Export, Network.</source>
        <translation>در EPANET آن را از مسیر File، Export، Network ذخیره کنید.</translation>
    </message>
    <message>
        <source>In Q, the flow in L/s, and h, the lift in m.</source>
        <translation>بر حسب دبی Q به لیتر بر ثانیه و ارتفاع پمپاژ h به متر.</translation>
    </message>
    <message>
        <source>In a fire the least pressure is taken to be {limit:g} m.</source>
        <translation>حداقل فشار مجاز هنگام آتش‌سوزی {limit:g} متر فرض شد.</translation>
    </message>
    <message>
        <source>In a network: ids of nodes, with semicolons between. The report shows the envelope along the shortest way through them, and their pressures in time.</source>
        <translation>در شبکه: شناسهٔ گره‌ها، جداشده با نقطه‌ویرگول. گزارش، پوش فشار را در کوتاه‌ترین مسیر گذرنده از آن‌ها، و فشارشان را در طول زمان نشان می‌دهد.</translation>
    </message>
    <message>
        <source>In a network: the ids of the pumps that trip, or of the valves or pipes that close, with semicolons between. If empty, every pump that runs, or the only valve.</source>
        <translation>در شبکه: شناسهٔ پمپ‌هایی که قطع می‌شوند، یا شیرها یا لوله‌هایی که بسته می‌شوند، جداشده با نقطه‌ویرگول. اگر خالی باشد، همهٔ پمپ‌های روشن، یا تنها شیر شبکه.</translation>
    </message>
    <message>
        <source>In a network: their speed falls evenly. Leave it empty to let them run down by their inertia.</source>
        <translation>در شبکه: دور پمپ‌ها به‌طور یکنواخت کم می‌شود. برای توقف بر اثر ممان اینرسی، خالی بگذارید.</translation>
    </message>
    <message>
        <source>In a network: water is drawn past a pump that has tripped, with no loss.</source>
        <translation>در شبکه: آب بدون افت از کنار پمپ قطع‌شده مکیده می‌شود.</translation>
    </message>
    <message>
        <source>In service</source>
        <translation>در حال بهره‌برداری</translation>
    </message>
    <message>
        <source>In the SWMM model, and not in steady flow</source>
        <translation>آنچه در مدل SWMM هست و در جریان ماندگار نیست</translation>
    </message>
    <message>
        <source>In the SWMM model, these pipes have a second reach where the water draws down: {ids}.</source>
        <translation>در مدل SWMM، این لوله‌ها در محل افت سطح آب یک بازهٔ دوم دارند: {ids}.</translation>
    </message>
    <message>
        <source>In the catalogue's currency. The present worth of the pumps' energy then counts with the pipes' cost.</source>
        <translation>به واحد پول فهرست بها. با دادن آن، ارزش فعلی انرژی پمپ‌ها همراه با هزینهٔ لوله‌ها منظور می‌شود.</translation>
    </message>
    <message>
        <source>In the catalogue, a larger pipe costs less than a smaller one. Check the prices.</source>
        <translation>در فهرست بها، لوله‌ای بزرگ‌تر از لوله‌ای کوچک‌تر ارزان‌تر است. قیمت‌ها را بررسی کنید.</translation>
    </message>
    <message>
        <source>In the model no event raises this alarm, so there is no plan for it.</source>
        <translation>در مدل هیچ رویدادی این هشدار را ایجاد نمی‌کند، پس برنامه‌ای برای آن نیست.</translation>
    </message>
    <message>
        <source>In these states the main would not run full, so they are not checked: {states}.</source>
        <translation>در این حالت‌ها خط به‌صورت پر کار نمی‌کند، پس کنترل نشده‌اند: {states}.</translation>
    </message>
    <message>
        <source>Include the rarely used fields</source>
        <translation>افزودن فیلدهای کم‌کاربرد</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>فهرست</translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation>ممان اینرسی</translation>
    </message>
    <message>
        <source>Inertia of one pump and its motor</source>
        <translation>ممان اینرسی یک پمپ با موتور آن</translation>
    </message>
    <message>
        <source>Inertia × {factor:g}</source>
        <translation>ممان اینرسی × {factor:g}</translation>
    </message>
    <message>
        <source>Infiltration per km of pipe</source>
        <translation>نشتاب در هر کیلومتر لوله</translation>
    </message>
    <message>
        <source>Initial depth</source>
        <translation>عمق اولیه</translation>
    </message>
    <message>
        <source>Initial status</source>
        <translation>وضعیت اولیه</translation>
    </message>
    <message>
        <source>Initial water quality</source>
        <translation>کیفیت اولیهٔ آب</translation>
    </message>
    <message>
        <source>Inlet {number}</source>
        <translation>لولهٔ ورودی {number}</translation>
    </message>
    <message>
        <source>Inner diameter</source>
        <translation>قطر داخلی</translation>
    </message>
    <message>
        <source>Inner diameters and prices per metre. It may also give limits for each diameter, such as max_fill.</source>
        <translation>قطرهای داخلی و بهای هر متر. می‌تواند ضوابط هر قطر، مانند max_fill، را هم بدهد.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>ورودی</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>ورودی‌ها</translation>
    </message>
    <message>
        <source>Install one from python.org or your system's packages, and run set-up again.</source>
        <translation>آن را از python.org یا بسته‌های سیستم نصب کنید و راه‌اندازی را دوباره اجرا کنید.</translation>
    </message>
    <message>
        <source>Install qanat[dask], or leave the scheduler empty.</source>
        <translation>qanat[dask] را نصب کنید، یا نشانی زمان‌بند را خالی بگذارید.</translation>
    </message>
    <message>
        <source>Installs the packages that Qanat calculates with, and compiles its solvers. It is needed once.

On Windows, choose the offline file, qanat-engine-windows.zip, and no internet is needed. Without it, Run downloads about 200 MB.

It takes a few minutes, and about 600 MB in a private folder. It needs no administrator's rights, and QGIS's own packages are not touched.

Run it again to upgrade or repair the engine. Only what is missing or damaged is downloaded.</source>
        <translation>بسته‌های محاسباتی قنات را نصب و حل‌کننده‌های آن را کامپایل می‌کند. این کار فقط یک بار لازم است.

در ویندوز، اگر فایل آفلاین qanat-engine-windows.zip را انتخاب کنید به اینترنت نیازی نیست. بدون آن، با زدن «اجرا» حدود 200 مگابایت دریافت می‌شود.

چند دقیقه طول می‌کشد و حدود 600 مگابایت در پوشه‌ای جداگانه جا می‌گیرد. دسترسی مدیر سیستم لازم نیست و بسته‌های خود QGIS تغییر نمی‌کنند.

برای به‌روزرسانی یا ترمیم موتور محاسبه، آن را دوباره اجرا کنید. فقط بسته‌های ناموجود یا آسیب‌دیده دریافت می‌شوند.</translation>
    </message>
    <message>
        <source>Instead of the layer. Separate several with semicolons.</source>
        <translation>به‌جای لایه. چند مورد را با نقطه‌ویرگول جدا کنید.</translation>
    </message>
    <message>
        <source>Into the tanks</source>
        <translation>به تانک‌ها</translation>
    </message>
    <message>
        <source>Invert (m)</source>
        <translation>تراز کف (متر)</translation>
    </message>
    <message>
        <source>Invert in (m)</source>
        <translation>تراز کف ورودی (متر)</translation>
    </message>
    <message>
        <source>Invert level</source>
        <translation>تراز کف</translation>
    </message>
    <message>
        <source>Invert out (m)</source>
        <translation>تراز کف خروجی (متر)</translation>
    </message>
    <message>
        <source>Inverts</source>
        <translation>کف</translation>
    </message>
    <message>
        <source>Iran</source>
        <translation>ایران</translation>
    </message>
    <message>
        <source>Isolation valve</source>
        <translation>شیر قطع و وصل</translation>
    </message>
    <message>
        <source>Isolation valves</source>
        <translation>شیرهای قطع و وصل</translation>
    </message>
    <message>
        <source>It became a short link in one of them, facing away from the source. Check that it is the right one.</source>
        <translation>به رابطی کوتاه روی یکی از آن‌ها، در جهت دورشدن از منبع، تبدیل شد. بررسی کنید که لولهٔ درست باشد.</translation>
    </message>
    <message>
        <source>It became a short link, facing as its pipe is drawn. Check its direction.</source>
        <translation>به رابطی کوتاه در جهت ترسیم لوله‌اش تبدیل شد. جهت آن را بررسی کنید.</translation>
    </message>
    <message>
        <source>It became a short link, facing away from the source.</source>
        <translation>به رابطی کوتاه در جهت دورشدن از منبع تبدیل شد.</translation>
    </message>
    <message>
        <source>It became the link between them, facing away from the source.</source>
        <translation>به رابط میان آن دو، در جهت دورشدن از منبع، تبدیل شد.</translation>
    </message>
    <message>
        <source>It cannot share a node with the valve {id}.</source>
        <translation>نمی‌تواند با شیر {id} گره مشترک داشته باشد.</translation>
    </message>
    <message>
        <source>It closes a loop of these pipes: {ids}.</source>
        <translation>حلقه‌ای از این لوله‌ها را می‌بندد: {ids}.</translation>
    </message>
    <message>
        <source>It closes a loop.</source>
        <translation>یک حلقه را می‌بندد.</translation>
    </message>
    <message>
        <source>It differs from the nodes' own levels, typically by {gap:.0f} m.</source>
        <translation>با تراز خود گره‌ها معمولاً {gap:.0f} متر اختلاف دارد.</translation>
    </message>
    <message>
        <source>It does not meet the limits. Do not build it.</source>
        <translation>ضوابط طراحی رعایت نشده است. این طرح قابل ساخت نیست.</translation>
    </message>
    <message>
        <source>It ends too soon.</source>
        <translation>ناتمام است.</translation>
    </message>
    <message>
        <source>It fails in {count} of {total} states that it may meet in service: {states}.</source>
        <translation>در {count} حالت از {total} حالت ممکن در بهره‌برداری، ایمن نیست: {states}.</translation>
    </message>
    <message>
        <source>It fails on a still finer grid: ask for one more finer grid, or for a safety margin.</source>
        <translation>طرح در مش محاسباتی ریزتر ایمن نیست: تعداد مش‌های ریزتر یا حاشیهٔ اطمینان را بیشتر کنید.</translation>
    </message>
    <message>
        <source>It fails with {count} of {total} other values of its inputs.</source>
        <translation>در {count} حالت از {total} حالت تحلیل حساسیت، خط ایمن نیست.</translation>
    </message>
    <message>
        <source>It fills in missing ground levels, and gives the cover between manholes.</source>
        <translation>ترازهای زمینِ خالی را پر می‌کند و پوشش خاک میان آدم‌روها را می‌دهد.</translation>
    </message>
    <message>
        <source>It has a load, but no street leads from it to an outfall.</source>
        <translation>فاضلاب دارد، اما هیچ معبری از آن به نقطهٔ تخلیه نمی‌رسد.</translation>
    </message>
    <message>
        <source>It has both a volume and a diameter.</source>
        <translation>هم حجم دارد و هم قطر.</translation>
    </message>
    <message>
        <source>It has more features than the limit of {limit:,}.</source>
        <translation>تعداد عوارض آن از سقف {limit:,} بیشتر است.</translation>
    </message>
    <message>
        <source>It has no cross-section.</source>
        <translation>مقطع ندارد.</translation>
    </message>
    <message>
        <source>It has no curve, duty point or power.</source>
        <translation>نه منحنی دارد، نه نقطهٔ کار و نه توان.</translation>
    </message>
    <message>
        <source>It has no feature with the id {id}.</source>
        <translation>عارضه‌ای با شناسهٔ {id} ندارد.</translation>
    </message>
    <message>
        <source>It has no features.</source>
        <translation>هیچ عارضه‌ای ندارد.</translation>
    </message>
    <message>
        <source>It has no field called {name}.</source>
        <translation>فیلدی به نام {name} ندارد.</translation>
    </message>
    <message>
        <source>It has no geometry.</source>
        <translation>هندسه ندارد.</translation>
    </message>
    <message>
        <source>It has no ground level.</source>
        <translation>تراز زمین ندارد.</translation>
    </message>
    <message>
        <source>It has no ground levels.</source>
        <translation>هیچ تراز زمینی ندارد.</translation>
    </message>
    <message>
        <source>It has no invert levels.</source>
        <translation>هیچ تراز کفی ندارد.</translation>
    </message>
    <message>
        <source>It has no level, and the elevation model has no data here.</source>
        <translation>تراز ندارد و مدل رقومی ارتفاع هم در اینجا داده ندارد.</translation>
    </message>
    <message>
        <source>It has no level.</source>
        <translation>تراز ندارد.</translation>
    </message>
    <message>
        <source>It has no levels.</source>
        <translation>تراز ندارد.</translation>
    </message>
    <message>
        <source>It has no size.</source>
        <translation>اندازه ندارد.</translation>
    </message>
    <message>
        <source>It has no washout at these low points: {chainages}.</source>
        <translation>در این نقاط پست شیر تخلیه ندارد: {chainages}.</translation>
    </message>
    <message>
        <source>It holds Python and every package, and works with every version of QGIS.</source>
        <translation>پایتون و همهٔ بسته‌ها را در خود دارد و با همهٔ نسخه‌های QGIS کار می‌کند.</translation>
    </message>
    <message>
        <source>It holds as given, but not in these states: {states}.</source>
        <translation>در حالت مبنا ایمن است، اما در این حالت‌ها نه: {states}.</translation>
    </message>
    <message>
        <source>It is a point between two dead ends.</source>
        <translation>نقطه‌ای میان دو انتهای بسته است.</translation>
    </message>
    <message>
        <source>It is a point on a pipe.</source>
        <translation>نقطه‌ای روی یک لوله است.</translation>
    </message>
    <message>
        <source>It is an outside diameter, and the wall is not known.</source>
        <translation>این قطر خارجی است و ضخامت جداره معلوم نیست.</translation>
    </message>
    <message>
        <source>It is at the same place as {node}.</source>
        <translation>با {node} در یک نقطه است.</translation>
    </message>
    <message>
        <source>It is before the model starts.</source>
        <translation>این زمان پیش از آغاز مدل است.</translation>
    </message>
    <message>
        <source>It is in a part of the network that has no outfall.</source>
        <translation>در بخشی از شبکه است که نقطهٔ تخلیه ندارد.</translation>
    </message>
    <message>
        <source>It is in several parts that do not meet.</source>
        <translation>چند جزء دارد که به هم نمی‌رسند.</translation>
    </message>
    <message>
        <source>It is longer than {limit} characters.</source>
        <translation>بیش از {limit} نویسه دارد.</translation>
    </message>
    <message>
        <source>It is more than {distance:g} m from the network.</source>
        <translation>بیش از {distance:g} متر از شبکه فاصله دارد.</translation>
    </message>
    <message>
        <source>It is nested more than {limit} deep.</source>
        <translation>بیش از {limit} لایهٔ تودرتو دارد.</translation>
    </message>
    <message>
        <source>It is not an EPANET model with junctions and pipes.</source>
        <translation>این فایل یک مدل EPANET دارای گره و لوله نیست.</translation>
    </message>
    <message>
        <source>It is not clear which layer of {file} is meant.</source>
        <translation>معلوم نیست کدام لایهٔ {file} مورد نظر است.</translation>
    </message>
    <message>
        <source>It is not clear which two fields are the objectives.</source>
        <translation>معلوم نیست کدام دو فیلد هدف‌ها هستند.</translation>
    </message>
    <message>
        <source>It is not clear which valve closes.</source>
        <translation>معلوم نیست کدام شیر بسته می‌شود.</translation>
    </message>
    <message>
        <source>It is not joined to line {id}.</source>
        <translation>به خط {id} وصل نیست.</translation>
    </message>
    <message>
        <source>It is not proven optimal. No choice of sites can leave less than {mass}.</source>
        <translation>بهینگی آن اثبات نشده است. هیچ جانمایی نمی‌تواند به کمتر از {mass} برسد.</translation>
    </message>
    <message>
        <source>It is now {id}.</source>
        <translation>شناسهٔ آن اکنون {id} است.</translation>
    </message>
    <message>
        <source>It is on no pipe; the nearest is {gap:.2f} m away.</source>
        <translation>روی هیچ لوله‌ای نیست؛ نزدیک‌ترین لوله {gap:.2f} متر فاصله دارد.</translation>
    </message>
    <message>
        <source>It is several points apart.</source>
        <translation>از چند نقطهٔ جدا از هم تشکیل شده است.</translation>
    </message>
    <message>
        <source>It is the cheapest that the search found.</source>
        <translation>این ارزان‌ترین طرحی است که جستجو یافت.</translation>
    </message>
    <message>
        <source>It is {distance} from the main.</source>
        <translation>{distance} از خط انتقال فاصله دارد.</translation>
    </message>
    <message>
        <source>It is {gap:.0f} m from the nearest node.</source>
        <translation>{gap:.0f} متر با نزدیک‌ترین گره فاصله دارد.</translation>
    </message>
    <message>
        <source>It joins outfall {first} to outfall {second} by these pipes: {ids}.</source>
        <translation>نقطهٔ تخلیه {first} را با این لوله‌ها به نقطهٔ تخلیه {second} وصل می‌کند: {ids}.</translation>
    </message>
    <message>
        <source>It leaves {volume} undelivered, and critical customers keep their pressure.</source>
        <translation>با این برنامه {volume} آب تأمین نمی‌شود و فشار مشترکان حساس حفظ می‌شود.</translation>
    </message>
    <message>
        <source>It lies below the floor of its manhole.</source>
        <translation>پایین‌تر از کف آدم‌روی خود قرار دارد.</translation>
    </message>
    <message>
        <source>It lies beyond the main's end.</source>
        <translation>پس از انتهای خط قرار دارد.</translation>
    </message>
    <message>
        <source>It lies on no pipe.</source>
        <translation>روی هیچ لوله‌ای نیست.</translation>
    </message>
    <message>
        <source>It lies on {pipe}, between the same nodes.</source>
        <translation>روی {pipe} و میان همان دو گره قرار دارد.</translation>
    </message>
    <message>
        <source>It lies where {count} pipes meet.</source>
        <translation>در محل تلاقی {count} لوله قرار دارد.</translation>
    </message>
    <message>
        <source>It needs no new device.</source>
        <translation>به تجهیز تازه‌ای نیاز ندارد.</translation>
    </message>
    <message>
        <source>It offers no pipe size.</source>
        <translation>هیچ اندازهٔ لوله‌ای در آن نیست.</translation>
    </message>
    <message>
        <source>It probably stands for no data. Give the true level, or empty it and give an elevation model.</source>
        <translation>احتمالاً نشانهٔ نبود داده است. تراز درست را بدهید، یا آن را خالی بگذارید و مدل رقومی ارتفاع بدهید.</translation>
    </message>
    <message>
        <source>It scales every mass and concentration, and so moves the time of detection.</source>
        <translation>همهٔ جرم‌ها و غلظت‌ها با آن متناسب‌اند، پس زمان تشخیص را هم جابه‌جا می‌کند.</translation>
    </message>
    <message>
        <source>It takes more than {seconds:g} s.</source>
        <translation>بیش از {seconds:g} ثانیه طول می‌کشد.</translation>
    </message>
    <message>
        <source>It was also routed in SWMM.</source>
        <translation>جریان در SWMM نیز روندیابی شد.</translation>
    </message>
    <message>
        <source>It was cancelled before there was a result.</source>
        <translation>اجرا پیش از رسیدن به نتیجه لغو شد.</translation>
    </message>
    <message>
        <source>It was drawn straight between the nodes that it names.</source>
        <translation>به‌صورت خط راست میان گره‌های نام‌برده‌اش ترسیم شد.</translation>
    </message>
    <message>
        <source>It was joined to {node}. If that is wrong, move the end onto the right node.</source>
        <translation>به {node} وصل شد. اگر نادرست است، سر لوله را روی گره درست ببرید.</translation>
    </message>
    <message>
        <source>It was left out of the copy.</source>
        <translation>در نسخهٔ اصلاح‌شده نیامد.</translation>
    </message>
    <message>
        <source>It was left out of the copy. Draw it again, or delete it.</source>
        <translation>در نسخهٔ اصلاح‌شده نیامد. آن را دوباره ترسیم کنید یا حذف کنید.</translation>
    </message>
    <message>
        <source>It was left out of the copy. If both are there, choose to keep pipes that are drawn twice.</source>
        <translation>در نسخهٔ اصلاح‌شده نیامد. اگر هر دو وجود دارند، نگه‌داشتن لوله‌های دوبار ترسیم‌شده را انتخاب کنید.</translation>
    </message>
    <message>
        <source>It was left out of the copy. Move it onto its pipe, or raise the tolerance.</source>
        <translation>در نسخهٔ اصلاح‌شده نیامد. آن را روی لوله‌اش ببرید یا تلرانس را بیشتر کنید.</translation>
    </message>
    <message>
        <source>It was moved onto the node.</source>
        <translation>روی گره منتقل شد.</translation>
    </message>
    <message>
        <source>It wins over a chamber among the devices; 0 means none.</source>
        <translation>بر مخزن هوای لایهٔ تجهیزات مقدم است؛ صفر یعنی بدون مخزن.</translation>
    </message>
    <message>
        <source>It would not be safe with these other inputs: {inputs}.</source>
        <translation>در این حالت‌های تحلیل حساسیت، خط ایمن نیست: {inputs}.</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>شرح</translation>
    </message>
    <message>
        <source>Its chainages run from {first} to {last}, but the main is {length} long.</source>
        <translation>کیلومتراژهای آن از {first} تا {last} است، ولی طول خط {length} است.</translation>
    </message>
    <message>
        <source>Its coordinates do not fit its coordinate system.</source>
        <translation>مختصات آن با سیستم مختصاتش نمی‌خواند.</translation>
    </message>
    <message>
        <source>Its demand was put there. Check that this network serves it.</source>
        <translation>مصرف آن به همان گره داده شد. بررسی کنید که از این شبکه سرویس می‌گیرد.</translation>
    </message>
    <message>
        <source>Its field names node {node}, which is {gap:.2f} m from this end.</source>
        <translation>فیلد آن گره {node} را نام می‌برد که {gap:.2f} متر با این سر فاصله دارد.</translation>
    </message>
    <message>
        <source>Its geometry is of the wrong kind.</source>
        <translation>نوع هندسهٔ آن درست نیست.</translation>
    </message>
    <message>
        <source>Its length is {stated:.1f} m, but it is drawn {drawn:.1f} m long.</source>
        <translation>طول آن {stated:.1f} متر ثبت شده، اما {drawn:.1f} متر ترسیم شده است.</translation>
    </message>
    <message>
        <source>Its level of {level:g} m is far from those of all its neighbours.</source>
        <translation>تراز {level:g} متری آن با تراز همهٔ همسایه‌هایش فاصلهٔ زیادی دارد.</translation>
    </message>
    <message>
        <source>Its levels are not believable.</source>
        <translation>ترازهای آن معقول نیست.</translation>
    </message>
    <message>
        <source>Its rows for point {point} do not match the pipes.</source>
        <translation>ردیف‌های آن برای نقطهٔ {point} با لوله‌ها نمی‌خواند.</translation>
    </message>
    <message>
        <source>Its unit is in doubt: a typical value of {value:g} is unlikely in {unit}.</source>
        <translation>واحد آن مشکوک است: مقدار معمول {value:g} بر حسب {unit} بعید است.</translation>
    </message>
    <message>
        <source>Its vertex at chainage {chainage} has no believable Z: {level:g}.</source>
        <translation>رأس آن در کیلومتراژ {chainage} مقدار Z قابل قبولی ندارد: {level:g}.</translation>
    </message>
    <message>
        <source>Join it to the network, give it a source, or delete it. Prepare network can close small gaps.</source>
        <translation>آن را به شبکه وصل کنید، برایش منبعی بگذارید یا حذفش کنید. «آماده‌سازی شبکه» می‌تواند فاصله‌های کوچک را ببندد.</translation>
    </message>
    <message>
        <source>Join it to the network, or delete it.</source>
        <translation>آن را به شبکه وصل کنید یا حذفش کنید.</translation>
    </message>
    <message>
        <source>Join it to the other streets, raise the gaps to close [tolerance], or give it an outfall.</source>
        <translation>آن را به دیگر معابر وصل کنید، حد بستن فاصله‌ها [tolerance] را بیشتر کنید، یا برایش نقطهٔ تخلیه بدهید.</translation>
    </message>
    <message>
        <source>Join it to the rest, or mark its lowest manhole with 1 in the field outfall.</source>
        <translation>آن را به بقیهٔ شبکه وصل کنید، یا برای پایین‌ترین آدم‌روی آن در فیلد outfall عدد 1 را بگذارید.</translation>
    </message>
    <message>
        <source>Join pipes where they cross</source>
        <translation>اتصال لوله‌ها در محل تقاطع</translation>
    </message>
    <message>
        <source>Join the pipes by their geometry alone.</source>
        <translation>لوله‌ها فقط از روی هندسه به هم وصل می‌شوند.</translation>
    </message>
    <message>
        <source>Joining the pipes</source>
        <translation>اتصال لوله‌ها</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>گره</translation>
    </message>
    <message>
        <source>Junction that limits it</source>
        <translation>گره محدودکننده</translation>
    </message>
    <message>
        <source>Junction {id}</source>
        <translation>گره {id}</translation>
    </message>
    <message>
        <source>Junctions</source>
        <translation>گره‌ها</translation>
    </message>
    <message>
        <source>Junctions that depend on it</source>
        <translation>گره‌های وابسته به آن</translation>
    </message>
    <message>
        <source>Junctions with a fire</source>
        <translation>گره‌های آتش‌سوزی</translation>
    </message>
    <message>
        <source>Junctions with an empty demand draw no water: {ids}.</source>
        <translation>گره‌هایی که مصرفشان خالی است آبی برداشت نمی‌کنند: {ids}.</translation>
    </message>
    <message>
        <source>Junctions with demand</source>
        <translation>گره‌های دارای مصرف</translation>
    </message>
    <message>
        <source>Junctions with low pressure</source>
        <translation>گره‌های کم‌فشار</translation>
    </message>
    <message>
        <source>Junctions with no demand were added where links meet no node. Their elevations are from the elevation model, or else from their neighbours: {ids}.</source>
        <translation>هر جا لوله، پمپ یا شیری به گرهی نمی‌رسید، گرهی بدون مصرف افزوده شد. تراز این گره‌ها از مدل رقومی ارتفاع، و در نبود آن از گره‌های مجاور گرفته شده است: {ids}.</translation>
    </message>
    <message>
        <source>Junctions with no least pressure</source>
        <translation>گره‌های معاف از حداقل فشار مجاز</translation>
    </message>
    <message>
        <source>Junctions without water</source>
        <translation>گره‌های بی‌آب</translation>
    </message>
    <message>
        <source>Junctions, from the lowest pressure to the highest</source>
        <translation>گره‌ها، از کمترین فشار تا بیشترین</translation>
    </message>
    <message>
        <source>Just outside the area, and must be clean. If it is not, widen the area.</source>
        <translation>درست بیرون محدوده است و باید پاک باشد. اگر نیست، محدوده را گسترش دهید.</translation>
    </message>
    <message>
        <source>Keep in the project</source>
        <translation>ذخیره در پروژه</translation>
    </message>
    <message>
        <source>Keep one of them.</source>
        <translation>یکی از آن‌ها را نگه دارید.</translation>
    </message>
    <message>
        <source>Keep pipes that are drawn twice</source>
        <translation>نگه‌داشتن لوله‌های دوبار ترسیم‌شده</translation>
    </message>
    <message>
        <source>Keep the model's own formula, or give one roughness for all its pipes.</source>
        <translation>رابطهٔ خود مدل را نگه دارید یا یک زبری برای همهٔ لوله‌ها بدهید.</translation>
    </message>
    <message>
        <source>Keep the order RULE, IF, THEN, ELSE, PRIORITY.</source>
        <translation>ترتیب RULE، IF، THEN، ELSE و PRIORITY را رعایت کنید.</translation>
    </message>
    <message>
        <source>Kept clear of both limits.</source>
        <translation>فاصله‌ای که از هر دو حد فشار حفظ می‌شود.</translation>
    </message>
    <message>
        <source>Kerman: designing 20 sewers</source>
        <translation>کرمان: طراحی 20 فاضلابرو</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>کلید</translation>
    </message>
    <message>
        <source>Key plan</source>
        <translation>نقشهٔ راهنما</translation>
    </message>
    <message>
        <source>Key plan of the sewers</source>
        <translation>نقشهٔ راهنمای شبکهٔ فاضلاب</translation>
    </message>
    <message>
        <source>Kind of injection</source>
        <translation>نوع تزریق</translation>
    </message>
    <message>
        <source>Kind of network</source>
        <translation>نوع شبکه</translation>
    </message>
    <message>
        <source>Kind of problem</source>
        <translation>نوع مشکل</translation>
    </message>
    <message>
        <source>Kind of valve</source>
        <translation>نوع شیر</translation>
    </message>
    <message>
        <source>L</source>
        <translation>لیتر</translation>
    </message>
    <message>
        <source>L is the length, Z the level and P the lowest pressure, in metres.</source>
        <translation>طول (L)، تراز (Z) و کمترین فشار (P) به متر است.</translation>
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
        <source>Label</source>
        <translation>برچسب</translation>
    </message>
    <message>
        <source>Language of the results</source>
        <translation>زبان نتایج</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>بزرگ‌تر</translation>
    </message>
    <message>
        <source>Last in, first out</source>
        <translation>خروج عکس ترتیب ورود</translation>
    </message>
    <message>
        <source>Later run</source>
        <translation>اجرای بعدی</translation>
    </message>
    <message>
        <source>Latest start</source>
        <translation>دیرترین زمان آغاز</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>عرض جغرافیایی</translation>
    </message>
    <message>
        <source>Latitude, longitude</source>
        <translation>عرض و طول جغرافیایی</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>لایه</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>لایه‌ها</translation>
    </message>
    <message>
        <source>Layers of {tool} can be in metric or in US units, and these do not show which.</source>
        <translation>لایه‌های {tool} ممکن است با واحدهای متریک یا آمریکایی باشند و از این لایه‌ها معلوم نیست کدام است.</translation>
    </message>
    <message>
        <source>Layers of {tool} do not record their flow unit, and {unit} was taken. If the project has another, choose it under Units of another tool's layers [layer_units].</source>
        <translation>لایه‌های {tool} واحد دبی خود را ثبت نمی‌کنند و {unit} فرض شد. اگر واحد پروژه چیز دیگری است، آن را در «واحدهای لایه‌های ابزارهای دیگر» [layer_units] انتخاب کنید.</translation>
    </message>
    <message>
        <source>Lays out and designs a town's sewers from its streets, at the least cost that it can find.

It needs streets, ground levels from their Z or an elevation model, one or more outfalls, and loads: a field inflow_lps on the streets, or buildings with their people. Existing sewers can be kept.

It gives all that Design sewer gives. You can edit its layers and give them to Design sewer.</source>
        <translation>شبکهٔ فاضلاب شهر را از روی معابر، با کمترین هزینه‌ای که بیابد، جانمایی و طراحی می‌کند.

معابر، تراز زمین از Z آن‌ها یا مدل رقومی ارتفاع، یک یا چند نقطهٔ تخلیه، و مقدار فاضلاب را می‌خواهد: فیلد inflow_lps روی معابر، یا ساختمان‌ها با جمعیتشان. فاضلابروهای موجود را می‌توان حفظ کرد.

همهٔ خروجی‌های «طراحی شبکهٔ فاضلاب» را می‌دهد. می‌توانید لایه‌هایش را ویرایش کنید و به «طراحی شبکهٔ فاضلاب» بدهید.</translation>
    </message>
    <message>
        <source>Lays out the sewers along the streets, designs them at least cost and writes the model.

It needs streets, ground levels from their Z or an elevation model, an outfall and the population.

It gives the design as layers, a report with long sections and a SWMM model.</source>
        <translation>شبکهٔ فاضلاب را در امتداد معابر جانمایی و با کمترین هزینه طراحی می‌کند و مدل را می‌نویسد.

معابر، تراز زمین از Z آن‌ها یا مدل رقومی ارتفاع، نقطهٔ تخلیه و جمعیت را می‌خواهد.

طرح را به‌صورت لایه، همراه با گزارشی دارای پروفیل‌های طولی و مدل SWMM می‌دهد.</translation>
    </message>
    <message>
        <source>Least angle of a turn, in degrees</source>
        <translation>حداقل زاویهٔ تغییر مسیر، به درجه</translation>
    </message>
    <message>
        <source>Least cover</source>
        <translation>حداقل پوشش خاک مجاز</translation>
    </message>
    <message>
        <source>Least depth</source>
        <translation>حداقل عمق مجاز</translation>
    </message>
    <message>
        <source>Least diameter</source>
        <translation>حداقل قطر مجاز</translation>
    </message>
    <message>
        <source>Least diameter with a hydrant</source>
        <translation>حداقل قطر لولهٔ دارای شیر آتش‌نشانی</translation>
    </message>
    <message>
        <source>Least fill ratio</source>
        <translation>حداقل نسبت پرشدگی مجاز</translation>
    </message>
    <message>
        <source>Least flow of a pump</source>
        <translation>حداقل دبی پمپ</translation>
    </message>
    <message>
        <source>Least head</source>
        <translation>حداقل هد مجاز</translation>
    </message>
    <message>
        <source>Least height of a summit that needs an air valve</source>
        <translation>حداقل ارتفاع نقطهٔ مرتفعی که شیر هوا لازم دارد</translation>
    </message>
    <message>
        <source>Least polytropic exponent</source>
        <translation>کمترین توان پلی‌تروپیک</translation>
    </message>
    <message>
        <source>Least pressure</source>
        <translation>حداقل فشار مجاز</translation>
    </message>
    <message>
        <source>Least pressure class</source>
        <translation>حداقل کلاس فشار</translation>
    </message>
    <message>
        <source>Least pressure for one storey</source>
        <translation>حداقل فشار مجاز برای یک طبقه</translation>
    </message>
    <message>
        <source>Least pressure in a burst</source>
        <translation>حداقل فشار مجاز هنگام شکستگی</translation>
    </message>
    <message>
        <source>Least pressure in a fire</source>
        <translation>حداقل فشار مجاز هنگام آتش‌سوزی</translation>
    </message>
    <message>
        <source>Least slope</source>
        <translation>حداقل شیب مجاز</translation>
    </message>
    <message>
        <source>Least slope at a small flow</source>
        <translation>حداقل شیب در دبی کم</translation>
    </message>
    <message>
        <source>Least time (min)</source>
        <translation>حداقل زمان (دقیقه)</translation>
    </message>
    <message>
        <source>Least time to simulate</source>
        <translation>حداقل مدت شبیه‌سازی</translation>
    </message>
    <message>
        <source>Least tractive stress</source>
        <translation>حداقل تنش برشی مجاز</translation>
    </message>
    <message>
        <source>Least velocity</source>
        <translation>حداقل سرعت مجاز</translation>
    </message>
    <message>
        <source>Least velocity flowing full</source>
        <translation>حداقل سرعت مجاز در حالت پر</translation>
    </message>
    <message>
        <source>Least volume</source>
        <translation>حداقل حجم</translation>
    </message>
    <message>
        <source>Least washout, as a share of the main's bore</source>
        <translation>حداقل قطر شیر تخلیه، نسبت به قطر داخلی خط</translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>بدون تغییر</translation>
    </message>
    <message>
        <source>Leave it empty for 24 hours after the event starts.</source>
        <translation>برای 24 ساعت پس از آغاز رویداد، آن را خالی بگذارید.</translation>
    </message>
    <message>
        <source>Leave it empty for 5% of the demand after the response.</source>
        <translation>برای 5٪ مصرف پس از آغاز عملیات، آن را خالی بگذارید.</translation>
    </message>
    <message>
        <source>Leave it empty for the fewest that give 99% of the greatest benefit.</source>
        <translation>اگر خالی بماند، کمترین تعدادی انتخاب می‌شود که به 99٪ بیشترین کاهش آلودگی می‌رسد.</translation>
    </message>
    <message>
        <source>Leave it empty for the finest that takes a few seconds. The answer is then refined to 1 mm.</source>
        <translation>خالی بگذارید تا ریزترین گامی که چند ثانیه طول می‌کشد انتخاب شود. سپس جواب تا 1 میلی‌متر دقیق می‌شود.</translation>
    </message>
    <message>
        <source>Leave it empty if the field has a usual name.</source>
        <translation>اگر فیلد نامی رایج دارد، خالی بگذارید.</translation>
    </message>
    <message>
        <source>Leave it empty to allow every junction.</source>
        <translation>اگر خالی بماند، همهٔ گره‌ها مجازند.</translation>
    </message>
    <message>
        <source>Leave it empty to estimate it. The maker's figure is much better.</source>
        <translation>خالی بگذارید تا برآورد شود. عدد سازنده بسیار بهتر است.</translation>
    </message>
    <message>
        <source>Leave it empty to let it fall as more people are served.</source>
        <translation>خالی بگذارید تا با افزایش جمعیت تحت پوشش کم شود.</translation>
    </message>
    <message>
        <source>Leave it empty to let the search stop when it no longer improves.</source>
        <translation>اگر خالی بماند، جستجو هر وقت دیگر بهبودی نیابد متوقف می‌شود.</translation>
    </message>
    <message>
        <source>Leave it empty to suit the main's length.</source>
        <translation>خالی بگذارید تا متناسب با طول خط انتخاب شود.</translation>
    </message>
    <message>
        <source>Leave it empty to take it from the altitude.</source>
        <translation>خالی بگذارید تا از ارتفاع محل به دست آید.</translation>
    </message>
    <message>
        <source>Leave it empty to take it from the levels and the friction.</source>
        <translation>خالی بگذارید تا از ترازها و اصطکاک به دست آید.</translation>
    </message>
    <message>
        <source>Leave it empty to take it from the pump head, or else from the main's far end.</source>
        <translation>خالی بگذارید تا از هد پمپ، و در نبود آن از تراز انتهای خط به دست آید.</translation>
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
        <source>Leave it empty.</source>
        <translation>آن را خالی بگذارید.</translation>
    </message>
    <message>
        <source>Leave out parts that reach no source or outfall</source>
        <translation>کنارگذاشتن بخش‌هایی که به منبع یا نقطهٔ تخلیه نمی‌رسند</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>کنار گذاشته شده</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>طول</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>طول (متر)</translation>
    </message>
    <message>
        <source>Length of pipe</source>
        <translation>طول لوله‌ها</translation>
    </message>
    <message>
        <source>Length of pipes</source>
        <translation>طول لوله‌ها</translation>
    </message>
    <message>
        <source>Length of streets</source>
        <translation>طول معابر</translation>
    </message>
    <message>
        <source>Length of the force main</source>
        <translation>طول خط تحت فشار</translation>
    </message>
    <message>
        <source>Less is better</source>
        <translation>کمتر بهتر است</translation>
    </message>
    <message>
        <source>Less {name} is taken to be better.</source>
        <translation>فرض شد که {name} کمتر بهتر است.</translation>
    </message>
    <message>
        <source>Level (m)</source>
        <translation>تراز (متر)</translation>
    </message>
    <message>
        <source>Level of the bottom</source>
        <translation>تراز زیر لوله</translation>
    </message>
    <message>
        <source>Level of the top</source>
        <translation>تراز تاج</translation>
    </message>
    <message>
        <source>Levels are in metres.</source>
        <translation>ترازها به متر است.</translation>
    </message>
    <message>
        <source>Levels by chainage</source>
        <translation>ترازها بر حسب کیلومتراژ</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>ارتفاع پمپاژ</translation>
    </message>
    <message>
        <source>Lift station</source>
        <translation>ایستگاه پمپاژ</translation>
    </message>
    <message>
        <source>Lift station allowed</source>
        <translation>ایستگاه پمپاژ مجاز است</translation>
    </message>
    <message>
        <source>Lift station at {id}: {flow:.1f} L/s, {lift:.2f} m</source>
        <translation>ایستگاه پمپاژ در {id}: {flow:.1f} لیتر بر ثانیه، {lift:.2f} متر</translation>
    </message>
    <message>
        <source>Lift stations</source>
        <translation>ایستگاه‌های پمپاژ</translation>
    </message>
    <message>
        <source>Lift stations have no price, so none is used.</source>
        <translation>ایستگاه پمپاژ بها ندارد؛ پس به کار نرفته است.</translation>
    </message>
    <message>
        <source>Lift {height:.2f} m</source>
        <translation>پمپاژ {height:.2f} متر</translation>
    </message>
    <message>
        <source>Likeliest source</source>
        <translation>محتمل‌ترین منشأ</translation>
    </message>
    <message>
        <source>Likeliest sources</source>
        <translation>محتمل‌ترین منشأها</translation>
    </message>
    <message>
        <source>Likeliest start</source>
        <translation>محتمل‌ترین زمان آغاز</translation>
    </message>
    <message>
        <source>Likely sources</source>
        <translation>منشأهای محتمل</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>ضابطه</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>ضوابط طراحی</translation>
    </message>
    <message>
        <source>Limits broken</source>
        <translation>ضوابط رعایت‌نشده</translation>
    </message>
    <message>
        <source>Limits broken: {limits}.</source>
        <translation>ضوابط رعایت‌نشده: {limits}.</translation>
    </message>
    <message>
        <source>Limits by junction id. Columns such as demand_lps_summer and min_pressure_m_summer add a case.</source>
        <translation>ضوابط بر حسب شناسهٔ گره. ستون‌هایی مانند demand_lps_summer و min_pressure_m_summer یک سناریوی مصرف می‌افزایند.</translation>
    </message>
    <message>
        <source>Limits in conflict</source>
        <translation>ضوابط ناسازگار</translation>
    </message>
    <message>
        <source>Line in the SWMM file</source>
        <translation>شمارهٔ سطر در فایل SWMM</translation>
    </message>
    <message>
        <source>Line {number} ({start}): {problem}</source>
        <translation>سطر {number} ({start}): {problem}</translation>
    </message>
    <message>
        <source>Lines from manhole to manhole, in branches that lead to an outfall.</source>
        <translation>خطوطی از آدم‌رو تا آدم‌رو، در شاخه‌هایی که به نقطهٔ تخلیه می‌رسند.</translation>
    </message>
    <message>
        <source>Lines in series, with inner diameter, pressure class, and either wave speed or material and wall. Their Z gives the pipe's levels, unless a table or a DEM is chosen.</source>
        <translation>خطوط پشت سر هم، با قطر داخلی، کلاس فشار، و سرعت موج یا جنس و ضخامت جداره. تراز لوله از Z آن‌ها خوانده می‌شود، مگر جدول یا مدل رقومی ارتفاع انتخاب شده باشد.</translation>
    </message>
    <message>
        <source>Lines that a sewer may follow. Levels come from their Z or from the elevation model.</source>
        <translation>خطوطی که فاضلابرو می‌تواند از آن‌ها بگذرد. ترازها از Z آن‌ها یا از مدل رقومی ارتفاع گرفته می‌شود.</translation>
    </message>
    <message>
        <source>Lines, or points on a pipe. Each has a curve, a duty point or a power.</source>
        <translation>خط، یا نقطه‌ای روی لوله. هر پمپ منحنی، نقطهٔ کار یا توان دارد.</translation>
    </message>
    <message>
        <source>Lines, or points on a pipe. Each has a kind and a setting.</source>
        <translation>خط، یا نقطه‌ای روی لوله. هر شیر نوع و مقدار تنظیم دارد.</translation>
    </message>
    <message>
        <source>List the catalogue's names or inner diameters, with semicolons between them.</source>
        <translation>نام‌ها یا قطرهای داخلی فهرست بها را بنویسید و با نقطه‌ویرگول جدا کنید.</translation>
    </message>
    <message>
        <source>Load an example</source>
        <translation>بارگذاری مثال</translation>
    </message>
    <message>
        <source>Loading case</source>
        <translation>سناریوی مصرف</translation>
    </message>
    <message>
        <source>Loading cases</source>
        <translation>سناریوهای مصرف</translation>
    </message>
    <message>
        <source>Loads and design of a drawn sewer</source>
        <translation>دبی و طراحی شبکهٔ فاضلاب ترسیم‌شده</translation>
    </message>
    <message>
        <source>Locate a contamination's source</source>
        <translation>یافتن منشأ آلودگی</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>روند اجرا</translation>
    </message>
    <message>
        <source>Long sections</source>
        <translation>پروفیل‌های طولی</translation>
    </message>
    <message>
        <source>Long sections of the sewers</source>
        <translation>پروفیل طولی خطوط فاضلاب</translation>
    </message>
    <message>
        <source>Longest force main to propose</source>
        <translation>حداکثر طول خط تحت فشار پیشنهادی</translation>
    </message>
    <message>
        <source>Longest segment</source>
        <translation>طولانی‌ترین ناحیهٔ قطع</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>طول جغرافیایی</translation>
    </message>
    <message>
        <source>Look for a decimal comma or a separator within a value, and put that value in quotes.</source>
        <translation>ببینید کدام مقدار ویرگول اعشار یا جداکننده دارد، و آن را میان دو علامت نقل‌قول بگذارید.</translation>
    </message>
    <message>
        <source>Look for a part that is cut off then by closed pipes, pumps or valves.</source>
        <translation>دنبال بخشی بگردید که در آن زمان با بسته بودن لوله‌ها، پمپ‌ها یا شیرها از شبکه جدا می‌شود.</translation>
    </message>
    <message>
        <source>Looking for a design that meets the limits</source>
        <translation>در جستجوی طرحی که ضوابط را رعایت کند</translation>
    </message>
    <message>
        <source>Loop in a sewer</source>
        <translation>حلقه در شبکهٔ فاضلاب</translation>
    </message>
    <message>
        <source>Lost by emitters and leaks</source>
        <translation>هدررفته از آبفشان‌ها و نشتی‌ها</translation>
    </message>
    <message>
        <source>Low pressure</source>
        <translation>کمبود فشار</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>کران پایین</translation>
    </message>
    <message>
        <source>Lower the manhole's invert_m.</source>
        <translation>مقدار invert_m آدم‌رو را کمتر کنید.</translation>
    </message>
    <message>
        <source>Lowest fire flow available</source>
        <translation>کمترین دبی آتش‌نشانی قابل برداشت</translation>
    </message>
    <message>
        <source>Lowest head</source>
        <translation>کمترین هد</translation>
    </message>
    <message>
        <source>Lowest pressure</source>
        <translation>کمترین فشار</translation>
    </message>
    <message>
        <source>Lowest pressure in a burst</source>
        <translation>کمترین فشار هنگام شکستگی</translation>
    </message>
    <message>
        <source>Lowest pressure in a fire</source>
        <translation>کمترین فشار هنگام آتش‌سوزی</translation>
    </message>
    <message>
        <source>ML/d</source>
        <translation>میلیون لیتر در روز</translation>
    </message>
    <message>
        <source>Make it give a price of zero or more for every size and depth that is allowed.</source>
        <translation>آن را طوری بنویسید که برای هر قطر و عمق مجاز، بهایی برابر صفر یا بیشتر بدهد.</translation>
    </message>
    <message>
        <source>Makes a register of water pipes or sewers into a network: snaps ends, splits pipes at nodes and T-junctions, makes missing nodes, sets pumps and valves in their pipes, and fills levels and demands.

It needs only the pipes. Your own layers are not changed.

It gives repaired copies that every study reads, and a layer of problems: what was repaired, what to check, and what you must correct.</source>
        <translation>نقشهٔ لوله‌های آب یا فاضلاب را به شبکه تبدیل می‌کند: سر لوله‌ها را به هم می‌رساند، لوله‌ها را در گره‌ها و سه‌راهی‌ها تقسیم می‌کند، گره‌های ناموجود را می‌سازد، پمپ‌ها و شیرها را روی لوله‌ها می‌نشاند و ترازها و مصارف را پر می‌کند.

فقط لوله‌ها لازم است. لایه‌های خود شما تغییر نمی‌کنند.

خروجی آن نسخه‌های اصلاح‌شده‌ای است که همهٔ مطالعات می‌خوانند، و لایهٔ مشکلات: آنچه اصلاح شد، آنچه باید بررسی شود و آنچه باید خودتان اصلاح کنید.</translation>
    </message>
    <message>
        <source>Makes a sewer's design flows from population.

It needs manholes, pipes, and points or polygons with their numbers of people. A point goes to its nearest manhole, and a polygon is shared among the manholes by the area nearest to each.

It gives manholes and pipes with flows, ready for Design sewer.</source>
        <translation>دبی‌های طراحی شبکهٔ فاضلاب را از جمعیت می‌سازد.

به آدم‌روها، لوله‌ها، و نقاط یا چندضلعی‌هایی با جمعیت نیاز دارد. هر نقطه به نزدیک‌ترین آدم‌رو می‌رسد و هر چندضلعی به نسبت مساحتِ نزدیک‌تر به هر آدم‌رو میان آن‌ها تقسیم می‌شود.

آدم‌روها و لوله‌ها را همراه با دبی، آماده برای «طراحی شبکهٔ فاضلاب»، می‌دهد.</translation>
    </message>
    <message>
        <source>Makes empty layers and tables for a study, ready to draw in.

Their forms show each field's meaning and unit, offer its allowed values, and mark one that is out of range.</source>
        <translation>لایه‌ها و جدول‌های خالی یک مطالعه را آمادهٔ ترسیم می‌سازد.

فرم آن‌ها معنا و واحد هر فیلد را نشان می‌دهد، مقادیر مجاز را پیشنهاد می‌کند و مقدار خارج از محدوده را مشخص می‌کند.</translation>
    </message>
    <message>
        <source>Manhole</source>
        <translation>آدم‌رو</translation>
    </message>
    <message>
        <source>Manhole depth (m)</source>
        <translation>عمق آدم‌رو (متر)</translation>
    </message>
    <message>
        <source>Manhole prices</source>
        <translation>بهای آدم‌روها</translation>
    </message>
    <message>
        <source>Manhole schedule</source>
        <translation>جدول آدم‌روها</translation>
    </message>
    <message>
        <source>Manhole {low:g} to {high:g} m deep</source>
        <translation>آدم‌رو به عمق {low:g} تا {high:g} متر</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>آدم‌روها</translation>
    </message>
    <message>
        <source>Manholes are up to {length:.0f} m apart. Give max_spacing, or follow good practice.</source>
        <translation>فاصلهٔ آدم‌روها تا {length:.0f} متر است. max_spacing را بدهید، یا «رعایت عرف اجرایی» را روشن کنید.</translation>
    </message>
    <message>
        <source>Manholes have no price, and are counted as free.</source>
        <translation>آدم‌روها بها ندارند و رایگان حساب شده‌اند.</translation>
    </message>
    <message>
        <source>Manholes were added, so the imported SWMM model gives only the inflows, and its other parts are not carried. To keep it whole, give a max_spacing that no pipe exceeds.</source>
        <translation>آدم‌رو افزوده شد، پس از مدل واردشدهٔ SWMM تنها دبی‌های ورودی گرفته شد و دیگر بخش‌هایش منتقل نشد. برای حفظ کامل آن، max_spacing را بیش از طول همهٔ لوله‌ها بدهید.</translation>
    </message>
    <message>
        <source>Manning</source>
        <translation>مانینگ</translation>
    </message>
    <message>
        <source>Manning's n</source>
        <translation>ضریب زبری مانینگ</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>راهنما</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>نقشه</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>حاشیه</translation>
    </message>
    <message>
        <source>Margin at the tightest limit (%)</source>
        <translation>حاشیه در بحرانی‌ترین ضابطه (٪)</translation>
    </message>
    <message>
        <source>Margin below the height of a drop manhole</source>
        <translation>حاشیهٔ اطمینان زیر ارتفاع آدم‌روی ریزشی</translation>
    </message>
    <message>
        <source>Margin of {low:g} to {high:g} m</source>
        <translation>حاشیهٔ {low:g} تا {high:g} متر</translation>
    </message>
    <message>
        <source>Margin over {low:g} m</source>
        <translation>حاشیهٔ بیش از {low:g} متر</translation>
    </message>
    <message>
        <source>Margin under {high:g} m</source>
        <translation>حاشیهٔ کمتر از {high:g} متر</translation>
    </message>
    <message>
        <source>Margin: {limit}</source>
        <translation>حاشیه: {limit}</translation>
    </message>
    <message>
        <source>Margins along the main</source>
        <translation>حاشیه در طول خط</translation>
    </message>
    <message>
        <source>Mark some as new, or choose ways to reinforce them.</source>
        <translation>برخی را جدید علامت بزنید یا روش‌های تقویت آن‌ها را انتخاب کنید.</translation>
    </message>
    <message>
        <source>Mass consumed</source>
        <translation>جرم آلودگی مصرف‌شده</translation>
    </message>
    <message>
        <source>Mass consumed after the response (kg)</source>
        <translation>جرم مصرف‌شده پس از آغاز عملیات (کیلوگرم)</translation>
    </message>
    <message>
        <source>Mass consumed so far (kg)</source>
        <translation>جرم مصرف‌شدهٔ تجمعی (کیلوگرم)</translation>
    </message>
    <message>
        <source>Mass consumed without the plan</source>
        <translation>جرم مصرف‌شده بدون برنامه</translation>
    </message>
    <message>
        <source>Mass flushed</source>
        <translation>جرم تخلیه‌شده</translation>
    </message>
    <message>
        <source>Mass in the worst case</source>
        <translation>جرم در بدترین حالت</translation>
    </message>
    <message>
        <source>Mass per minute</source>
        <translation>جرم در دقیقه</translation>
    </message>
    <message>
        <source>Mass saved</source>
        <translation>کاهش جرم مصرف‌شده</translation>
    </message>
    <message>
        <source>Match pipes at their</source>
        <translation>هم‌ترازی لوله‌ها در</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>جنس</translation>
    </message>
    <message>
        <source>May be left unbuilt</source>
        <translation>می‌تواند ساخته نشود</translation>
    </message>
    <message>
        <source>Mean change of wave speed (%)</source>
        <translation>میانگین تغییر سرعت موج (٪)</translation>
    </message>
    <message>
        <source>Mean depth (m)</source>
        <translation>عمق میانگین (متر)</translation>
    </message>
    <message>
        <source>Mean flow</source>
        <translation>دبی متوسط</translation>
    </message>
    <message>
        <source>Mean mass consumed before the alarm</source>
        <translation>میانگین جرم مصرف‌شده پیش از هشدار</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>معنا</translation>
    </message>
    <message>
        <source>Meanings of values</source>
        <translation>معنای مقادیر</translation>
    </message>
    <message>
        <source>Meets the limits</source>
        <translation>ضوابط رعایت شده است</translation>
    </message>
    <message>
        <source>Meets the limits, with exceptions</source>
        <translation>ضوابط رعایت شده است، با موارد استثنا</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>روش</translation>
    </message>
    <message>
        <source>Metre of trench</source>
        <translation>متر طول ترانشه</translation>
    </message>
    <message>
        <source>Minimum flow</source>
        <translation>دبی حداقل</translation>
    </message>
    <message>
        <source>Minimum flow as a share of design flow</source>
        <translation>نسبت دبی حداقل به دبی طراحی</translation>
    </message>
    <message>
        <source>Minimum flow is the mean flow of sewage divided by the peak factor, plus infiltration.</source>
        <translation>دبی حداقل برابر است با دبی متوسط فاضلاب تقسیم بر ضریب اوج، به‌اضافهٔ نشتاب.</translation>
    </message>
    <message>
        <source>Minor loss coefficient</source>
        <translation>ضریب افت موضعی</translation>
    </message>
    <message>
        <source>Missed by</source>
        <translation>میزان تخطی</translation>
    </message>
    <message>
        <source>Missing or unlikely level</source>
        <translation>تراز ناموجود یا بعید</translation>
    </message>
    <message>
        <source>Missing or unlikely value</source>
        <translation>مقدار ناموجود یا بعید</translation>
    </message>
    <message>
        <source>Mixing</source>
        <translation>اختلاط</translation>
    </message>
    <message>
        <source>Model file</source>
        <translation>فایل مدل</translation>
    </message>
    <message>
        <source>Model file of the loading cases</source>
        <translation>فایل مدل سناریوهای مصرف</translation>
    </message>
    <message>
        <source>Model options</source>
        <translation>گزینه‌های مدل</translation>
    </message>
    <message>
        <source>Modified Hazen-Williams</source>
        <translation>هیزن-ویلیامز اصلاح‌شده</translation>
    </message>
    <message>
        <source>More fields</source>
        <translation>فیلدهای دیگر</translation>
    </message>
    <message>
        <source>More is better</source>
        <translation>بیشتر بهتر است</translation>
    </message>
    <message>
        <source>More layers and files</source>
        <translation>لایه‌ها و فایل‌های دیگر</translation>
    </message>
    <message>
        <source>More {name} is taken to be better.</source>
        <translation>فرض شد که {name} بیشتر بهتر است.</translation>
    </message>
    <message>
        <source>Most demand lost</source>
        <translation>بیشترین مصرف تأمین‌نشده</translation>
    </message>
    <message>
        <source>Most designs on the front</source>
        <translation>حداکثر تعداد طرح‌های منحنی پارتو</translation>
    </message>
    <message>
        <source>Most long-section sheets</source>
        <translation>حداکثر تعداد برگ‌های پروفیل طولی</translation>
    </message>
    <message>
        <source>Most sites to propose</source>
        <translation>حداکثر تعداد محل‌های پیشنهادی</translation>
    </message>
    <message>
        <source>Most starts of a pump in an hour</source>
        <translation>حداکثر دفعات روشن شدن پمپ در ساعت</translation>
    </message>
    <message>
        <source>Most valves to close</source>
        <translation>بیشترین تعداد شیر برای بستن</translation>
    </message>
    <message>
        <source>Most water that shut-offs may leave undelivered</source>
        <translation>حداکثر آب تأمین‌نشده بر اثر قطع آب</translation>
    </message>
    <message>
        <source>Move it onto its pipe, or fill in a field called {field}.</source>
        <translation>آن را روی لوله‌اش ببرید، یا فیلدی به نام {field} را پر کنید.</translation>
    </message>
    <message>
        <source>Move it onto its pipe, or fill in its from and to nodes.</source>
        <translation>آن را روی لوله‌اش ببرید یا گره‌های ابتدا و انتهایش را وارد کنید.</translation>
    </message>
    <message>
        <source>Move it onto the main, or leave it out.</source>
        <translation>آن را روی خط انتقال ببرید، یا کنار بگذارید.</translation>
    </message>
    <message>
        <source>Move it to the pumps, or check where the water enters.</source>
        <translation>آن را کنار پمپ‌ها ببرید، یا محل ورود آب را بررسی کنید.</translation>
    </message>
    <message>
        <source>Multiplies the demands for the peak hour. If empty, they are taken as the peak.</source>
        <translation>مصارف را برای ساعت اوج در این عدد ضرب می‌کند. اگر خالی بماند، همان مصارف اوج به شمار می‌آیند.</translation>
    </message>
    <message>
        <source>Must be clean. If it is not, the plan is not holding: widen the do-not-drink area.</source>
        <translation>باید پاک باشد. اگر نیست، برنامه آلودگی را مهار نکرده است: محدودهٔ منع شرب را گسترش دهید.</translation>
    </message>
    <message>
        <source>Must be corrected</source>
        <translation>باید اصلاح شود</translation>
    </message>
    <message>
        <source>NSGA-II with an archive</source>
        <translation>NSGA-II بر مبنای آرشیو</translation>
    </message>
    <message>
        <source>NSGA-II: crossover probability</source>
        <translation>NSGA-II: احتمال تزویج</translation>
    </message>
    <message>
        <source>NSGA-II: mutation probability</source>
        <translation>NSGA-II: احتمال جهش</translation>
    </message>
    <message>
        <source>NSGA-II: plans kept in the archive</source>
        <translation>NSGA-II: ظرفیت آرشیو</translation>
    </message>
    <message>
        <source>NSGA-II: population</source>
        <translation>NSGA-II: جمعیت</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>نام</translation>
    </message>
    <message>
        <source>Name a pump that runs under Where the event happens [event_at], or choose a valve closure.</source>
        <translation>یک پمپ روشن را در «محل رویداد» [event_at] نام ببرید، یا بسته شدن شیر را انتخاب کنید.</translation>
    </message>
    <message>
        <source>Name a valve, or a pipe to shut off, under Where the event happens [event_at].</source>
        <translation>شیر یا لوله‌ای را که بسته می‌شود در «محل رویداد» [event_at] نام ببرید.</translation>
    </message>
    <message>
        <source>Name one of the manholes.</source>
        <translation>شناسهٔ یکی از آدم‌روها را بنویسید.</translation>
    </message>
    <message>
        <source>Name the right field {name}, or choose it under Field names as {entry}.</source>
        <translation>نام فیلد درست را {name} بگذارید، یا آن را در «نام فیلدها» به شکل {entry} معرفی کنید.</translation>
    </message>
    <message>
        <source>Name the two objectives, from: {choices}.</source>
        <translation>دو هدف را از میان این‌ها نام ببرید: {choices}.</translation>
    </message>
    <message>
        <source>Name, date and signature</source>
        <translation>نام، تاریخ و امضا</translation>
    </message>
    <message>
        <source>Narrows down the source. Chance of a positive: {chance}.</source>
        <translation>منشأ را دقیق‌تر مشخص می‌کند. احتمال مثبت بودن: {chance}.</translation>
    </message>
    <message>
        <source>Near miss between two zones</source>
        <translation>نزدیکی بدون اتصال میان دو پهنه</translation>
    </message>
    <message>
        <source>Nearest hydrant</source>
        <translation>نزدیک‌ترین شیر آتش‌نشانی</translation>
    </message>
    <message>
        <source>Negative for a partial vacuum. Leave it empty for -5 m.</source>
        <translation>برای خلأ نسبی منفی است. اگر خالی بماند، منفی 5 متر فرض می‌شود.</translation>
    </message>
    <message>
        <source>Negative reading</source>
        <translation>قرائت منفی</translation>
    </message>
    <message>
        <source>Neither a main nor a network is given.</source>
        <translation>نه خط انتقال داده شده است و نه شبکه.</translation>
    </message>
    <message>
        <source>Net3: responding to a contamination</source>
        <translation>Net3: مدیریت پیامد آلودگی</translation>
    </message>
    <message>
        <source>Network resilience</source>
        <translation>تاب‌آوری شبکه</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>هرگز</translation>
    </message>
    <message>
        <source>New</source>
        <translation>جدید</translation>
    </message>
    <message>
        <source>New layers</source>
        <translation>لایه‌های جدید</translation>
    </message>
    <message>
        <source>New pipes may be left unbuilt</source>
        <translation>لوله‌های جدید می‌توانند ساخته نشوند</translation>
    </message>
    <message>
        <source>New sensor</source>
        <translation>حسگر جدید</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>شب</translation>
    </message>
    <message>
        <source>Night factor</source>
        <translation>ضریب مصرف شب</translation>
    </message>
    <message>
        <source>No</source>
        <translation>خیر</translation>
    </message>
    <message>
        <source>No action was found that lowers the mass consumed, {mass}, and keeps the supply.</source>
        <translation>اقدامی پیدا نشد که جرم مصرف‌شده ({mass}) را کم کند و آب‌رسانی را هم حفظ کند.</translation>
    </message>
    <message>
        <source>No air-valve prices were given, so placeholders were used. The cost is no estimate.</source>
        <translation>بهای شیرهای هوا داده نشده بود و بهای فرضی به کار رفت. این هزینه برآورد به شمار نمی‌آید.</translation>
    </message>
    <message>
        <source>No catalogue was given, so PE100 sizes with placeholder prices were used. The cost is no estimate.</source>
        <translation>فهرست بها داده نشد؛ بنابراین اندازه‌های PE100 با قیمت‌های فرضی به کار رفت. این هزینه برآورد واقعی نیست.</translation>
    </message>
    <message>
        <source>No catalogue was given, so the prices are placeholders. Enter your own.</source>
        <translation>فهرست بها داده نشده و قیمت‌ها فرضی است. قیمت‌های خود را وارد کنید.</translation>
    </message>
    <message>
        <source>No chamber prices were given, so placeholders were used. The cost is no estimate.</source>
        <translation>بهای مخازن هوا داده نشده بود و بهای فرضی به کار رفت. این هزینه برآورد به شمار نمی‌آید.</translation>
    </message>
    <message>
        <source>No controls were given, so the pumps do not follow the tanks' levels.</source>
        <translation>کنترلی داده نشده است، پس پمپ‌ها از سطح آب تانک‌ها فرمان نمی‌گیرند.</translation>
    </message>
    <message>
        <source>No crews are given, so every action takes effect at once, at the response time.</source>
        <translation>تعداد اکیپ‌ها داده نشده است، پس همهٔ اقدامات هم‌زمان و در آغاز عملیات اثر می‌کنند.</translation>
    </message>
    <message>
        <source>No critical customers are given, so a plan may shut off anyone, a hospital included.</source>
        <translation>هیچ مشترک حساسی داده نشده است، پس برنامه ممکن است آب هر مشترکی، حتی یک بیمارستان، را قطع کند.</translation>
    </message>
    <message>
        <source>No curve has the id {id}.</source>
        <translation>هیچ منحنی‌ای شناسهٔ {id} را ندارد.</translation>
    </message>
    <message>
        <source>No design meets the limits. This is the nearest; do not build it.</source>
        <translation>هیچ طرحی ضوابط طراحی را رعایت نمی‌کند. نزدیک‌ترین طرح نمایش داده شده است؛ این طرح قابل ساخت نیست.</translation>
    </message>
    <message>
        <source>No design was found that meets the limits. This is the nearest; do not build it.</source>
        <translation>طرحی که ضوابط طراحی را رعایت کند یافت نشد. نزدیک‌ترین طرح نمایش داده شده است؛ این طرح قابل ساخت نیست.</translation>
    </message>
    <message>
        <source>No design with its levels on a grid of {step} mm is cheaper.</source>
        <translation>هیچ طرحی که ترازهایش با گام {step} میلی‌متر باشد از این ارزان‌تر نیست.</translation>
    </message>
    <message>
        <source>No diameter</source>
        <translation>بدون قطر</translation>
    </message>
    <message>
        <source>No fallback both keeps the supply and helps. Stop, and plan again with this valve left out.</source>
        <translation>جایگزینی که هم تأمین آب را حفظ کند و هم مؤثر باشد وجود ندارد. کار را متوقف کنید و بدون این شیر دوباره برنامه‌ریزی کنید.</translation>
    </message>
    <message>
        <source>No feature differs.</source>
        <translation>هیچ عارضه‌ای تفاوت ندارد.</translation>
    </message>
    <message>
        <source>No feature has the value that “{entry}” explains.</source>
        <translation>هیچ عارضه‌ای مقداری را که «{entry}» معنا می‌کند ندارد.</translation>
    </message>
    <message>
        <source>No feature of {layer} has this id.</source>
        <translation>هیچ عارضه‌ای از {layer} این شناسه را ندارد.</translation>
    </message>
    <message>
        <source>No field holds {what}.</source>
        <translation>فیلدی برای {what} پیدا نشد.</translation>
    </message>
    <message>
        <source>No fire flow is given for: {ids}.</source>
        <translation>دبی آتش‌نشانی برای این‌ها داده نشده است: {ids}.</translation>
    </message>
    <message>
        <source>No fire is drawn from hydrants that are out of service: {ids}.</source>
        <translation>از شیرهای آتش‌نشانی خارج از بهره‌برداری آبی برداشت نمی‌شود: {ids}.</translation>
    </message>
    <message>
        <source>No flooding</source>
        <translation>نبود بالازدگی</translation>
    </message>
    <message>
        <source>No flows are given, so fill, velocity and tractive stress are not checked.</source>
        <translation>هیچ دبی‌ای داده نشده است؛ پس پرشدگی، سرعت و تنش برشی کنترل نشد.</translation>
    </message>
    <message>
        <source>No flows are given.</source>
        <translation>هیچ دبی‌ای داده نشده است.</translation>
    </message>
    <message>
        <source>No greatest pressure is given, and it reaches {pressure} at these junctions: {ids}.</source>
        <translation>حداکثر فشار مجاز داده نشده و فشار در این گره‌ها به {pressure} می‌رسد: {ids}.</translation>
    </message>
    <message>
        <source>No greatest velocity is given, and it reaches {velocity} in these pipes: {ids}.</source>
        <translation>حداکثر سرعت مجاز داده نشده و سرعت در این لوله‌ها به {velocity} می‌رسد: {ids}.</translation>
    </message>
    <message>
        <source>No isolation valves are given.</source>
        <translation>هیچ شیر قطع و وصلی داده نشده است.</translation>
    </message>
    <message>
        <source>No junction has a demand at the hour of the burst.</source>
        <translation>هیچ گرهی در ساعت شکستگی مصرف ندارد.</translation>
    </message>
    <message>
        <source>No junction has a demand, so no design has a benefit.</source>
        <translation>هیچ گرهی مصرف ندارد؛ بنابراین شاخص عملکرد قابل محاسبه نیست.</translation>
    </message>
    <message>
        <source>No least pressure is asked of junctions that serve nobody and lie too near a source's level: {ids}.</source>
        <translation>برای گره‌های بدون مصرف که به تراز منبع بسیار نزدیک‌اند حداقل فشار مجاز خواسته نشد: {ids}.</translation>
    </message>
    <message>
        <source>No least pressure is given.</source>
        <translation>حداقل فشار مجاز داده نشده است.</translation>
    </message>
    <message>
        <source>No link has the id {id}.</source>
        <translation>هیچ لوله، پمپ یا شیری شناسهٔ {id} را ندارد.</translation>
    </message>
    <message>
        <source>No neck between wider pipes</source>
        <translation>نبود گلوگاه میان لوله‌های بزرگ‌تر</translation>
    </message>
    <message>
        <source>No network is given.</source>
        <translation>شبکه‌ای داده نشده است.</translation>
    </message>
    <message>
        <source>No node has the id {id}.</source>
        <translation>هیچ گرهی شناسهٔ {id} را ندارد.</translation>
    </message>
    <message>
        <source>No node was at this end.</source>
        <translation>در این سر لوله گرهی نبود.</translation>
    </message>
    <message>
        <source>No one size is allowed for every pipe of group {group}.</source>
        <translation>هیچ اندازه‌ای برای همهٔ لوله‌های گروه {group} مجاز نیست.</translation>
    </message>
    <message>
        <source>No open pipes lead to node “{name}”.</source>
        <translation>هیچ لولهٔ بازی به گره «{name}» نمی‌رسد.</translation>
    </message>
    <message>
        <source>No other choice of sites does better: this is proven.</source>
        <translation>ثابت شده است که هیچ جانمایی دیگری بهتر نیست.</translation>
    </message>
    <message>
        <source>No outfall is given.</source>
        <translation>نقطهٔ تخلیه‌ای داده نشده است.</translation>
    </message>
    <message>
        <source>No outfall is marked, so these manholes are taken as outfalls: {ids}. To choose, put 1 in a field called outfall.</source>
        <translation>هیچ نقطهٔ تخلیه‌ای مشخص نشده است؛ این آدم‌روها نقطهٔ تخلیه فرض شدند: {ids}. برای انتخاب، در فیلدی به نام outfall عدد 1 را بگذارید.</translation>
    </message>
    <message>
        <source>No outfall is marked.</source>
        <translation>هیچ نقطهٔ تخلیه‌ای مشخص نشده است.</translation>
    </message>
    <message>
        <source>No pattern has the id {id}.</source>
        <translation>هیچ الگویی شناسهٔ {id} را ندارد.</translation>
    </message>
    <message>
        <source>No pipe belongs to these groups: {ids}.</source>
        <translation>هیچ لوله‌ای عضو این گروه‌ها نیست: {ids}.</translation>
    </message>
    <message>
        <source>No pipe changes.</source>
        <translation>هیچ لوله‌ای تغییر نمی‌کند.</translation>
    </message>
    <message>
        <source>No pipe has a second path, so the least pressure in a burst was not checked.</source>
        <translation>هیچ لوله‌ای مسیر دوم ندارد؛ پس حداقل فشار مجاز هنگام شکستگی کنترل نشد.</translation>
    </message>
    <message>
        <source>No pipe is marked as existing, so none was reinforced.</source>
        <translation>هیچ لوله‌ای موجود علامت نخورده است؛ بنابراین هیچ لوله‌ای تقویت نشد.</translation>
    </message>
    <message>
        <source>No pipe is open at the model's start.</source>
        <translation>در لحظهٔ آغاز مدل هیچ لوله‌ای باز نیست.</translation>
    </message>
    <message>
        <source>No pipe reaches it.</source>
        <translation>هیچ لوله‌ای به آن نمی‌رسد.</translation>
    </message>
    <message>
        <source>No pipe reaches these manholes, so they and their inflows are left out: {ids}.</source>
        <translation>هیچ لوله‌ای به این آدم‌روها نمی‌رسد؛ خودشان و دبی ورودی‌شان کنار گذاشته شد: {ids}.</translation>
    </message>
    <message>
        <source>No pipe wider than its feed</source>
        <translation>بزرگ‌تر نبودن قطر لوله از لولهٔ تغذیه‌کننده</translation>
    </message>
    <message>
        <source>No point is within the budget. Point {point} is the nearest.</source>
        <translation>هیچ نقطه‌ای در حد بودجه نیست. نقطهٔ {point} نزدیک‌ترین است.</translation>
    </message>
    <message>
        <source>No prices are given, so stand-in prices in no currency are used. Give yours before building.</source>
        <translation>بهایی داده نشده است؛ بهای فرضی و بدون واحد پول به کار رفت. پیش از ساخت، بهای خود را وارد کنید.</translation>
    </message>
    <message>
        <source>No pump is choked with a small pipe: each keeps {share:.0f}% of its duty flow, unless the present or the largest pipes give it less. To do without a pump, switch it off in the model.</source>
        <translation>هیچ پمپی با لولهٔ کوچک خفه نمی‌شود: هر پمپ دست‌کم {share:.0f} درصد دبی نقطهٔ کار خود را نگه می‌دارد، مگر آنکه با لوله‌های فعلی یا بزرگ‌ترین لوله‌ها دبی کمتری داشته باشد. برای طراحی بدون یک پمپ، آن را در مدل خاموش کنید.</translation>
    </message>
    <message>
        <source>No pump runs at the model's start.</source>
        <translation>در لحظهٔ آغاز مدل هیچ پمپی روشن نیست.</translation>
    </message>
    <message>
        <source>No reading is positive, so there is no source to find.</source>
        <translation>هیچ قرائتی مثبت نیست، پس منشأیی برای یافتن وجود ندارد.</translation>
    </message>
    <message>
        <source>No reservoir or tank is given.</source>
        <translation>هیچ مخزن یا تانکی داده نشده است.</translation>
    </message>
    <message>
        <source>No reservoir or tank supplies the part with these junctions: {ids}.</source>
        <translation>هیچ مخزن یا تانکی بخش دارای این گره‌ها را تغذیه نمی‌کند: {ids}.</translation>
    </message>
    <message>
        <source>No rule turns storeys into a pressure.</source>
        <translation>ضابطه‌ای برای تبدیل تعداد طبقات به فشار وجود ندارد.</translation>
    </message>
    <message>
        <source>No safe design was found. Allow more time, or offer larger chambers or more sites.</source>
        <translation>طرح ایمنی پیدا نشد. زمان بیشتری بدهید، یا مخازن بزرگ‌تر یا محل‌های بیشتری اضافه کنید.</translation>
    </message>
    <message>
        <source>No sensor detects it.</source>
        <translation>هیچ حسگری آن را تشخیص نمی‌دهد.</translation>
    </message>
    <message>
        <source>No sensor raises the alarm soon enough for crews to act before the simulation ends.</source>
        <translation>هیچ حسگری آن‌قدر زود هشدار نمی‌دهد که اکیپ‌ها پیش از پایان شبیه‌سازی اقدام کنند.</translation>
    </message>
    <message>
        <source>No sensor sees an event here</source>
        <translation>هیچ حسگری رویداد این نقطه را تشخیص نمی‌دهد</translation>
    </message>
    <message>
        <source>No sensor would detect a contamination from these suspected sources: {ids}.</source>
        <translation>هیچ حسگری آلودگی این منشأهای احتمالی را تشخیص نمی‌دهد: {ids}.</translation>
    </message>
    <message>
        <source>No sewer crosses any of the utilities given. Check that they are of the same place.</source>
        <translation>هیچ فاضلابرویی با تأسیسات داده‌شده تقاطع ندارد. بررسی کنید که مربوط به همین محل باشند.</translation>
    </message>
    <message>
        <source>No single source explains the readings: at best {count} of {total} do not fit. There may be several sources, or the flows may differ from the model's.</source>
        <translation>هیچ منشأیی به‌تنهایی قرائت‌ها را توضیح نمی‌دهد: در بهترین حالت {count} قرائت از {total} قرائت ناسازگار است. شاید چند منشأ وجود دارد، یا جریان‌ها با مدل فرق دارند.</translation>
    </message>
    <message>
        <source>No size in the catalogue is allowed for it.</source>
        <translation>هیچ اندازه‌ای از فهرست بها برای آن مجاز نیست.</translation>
    </message>
    <message>
        <source>No size on offer meets the least diameter and fits between the least cover and the greatest depth.</source>
        <translation>قطری نیست که هم از حداقل قطر کمتر نباشد و هم میان حداقل پوشش خاک و حداکثر عمق جا بگیرد.</translation>
    </message>
    <message>
        <source>No smaller pipe downstream</source>
        <translation>کوچک نشدن قطر در پایین‌دست</translation>
    </message>
    <message>
        <source>No source could have caused any of the positive readings.</source>
        <translation>هیچ منشأیی نمی‌توانسته هیچ‌یک از قرائت‌های مثبت را ایجاد کند.</translation>
    </message>
    <message>
        <source>No source of the contamination is given.</source>
        <translation>هیچ منشأیی برای آلودگی داده نشده است.</translation>
    </message>
    <message>
        <source>No street is longer than the gaps to close.</source>
        <translation>هیچ معبری از حد بستن فاصله‌ها بلندتر نیست.</translation>
    </message>
    <message>
        <source>No surcharge</source>
        <translation>نبود جریان تحت فشار</translation>
    </message>
    <message>
        <source>No vacuum</source>
        <translation>نبود فشار منفی</translation>
    </message>
    <message>
        <source>No water</source>
        <translation>قطع آب</translation>
    </message>
    <message>
        <source>No water passes “{name}” at the model's start.</source>
        <translation>در لحظهٔ آغاز مدل آبی از «{name}» نمی‌گذرد.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>ردیف</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>گره</translation>
    </message>
    <message>
        <source>Node on an unsplit pipe</source>
        <translation>گره روی لولهٔ تقسیم‌نشده</translation>
    </message>
    <message>
        <source>Node on no pipe</source>
        <translation>گره بیرون از لوله‌ها</translation>
    </message>
    <message>
        <source>Node schedule</source>
        <translation>جدول گره‌ها</translation>
    </message>
    <message>
        <source>Nodes at the same place</source>
        <translation>گره‌های روی هم</translation>
    </message>
    <message>
        <source>None</source>
        <translation>هیچ</translation>
    </message>
    <message>
        <source>None of its lines has any length.</source>
        <translation>هیچ‌یک از خطوط آن طول ندارد.</translation>
    </message>
    <message>
        <source>None was found to hold</source>
        <translation>بازهٔ ایمنی یافت نشد</translation>
    </message>
    <message>
        <source>North</source>
        <translation>شمال</translation>
    </message>
    <message>
        <source>Not built</source>
        <translation>ساخته نمی‌شود</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>موارد کنترل‌نشده</translation>
    </message>
    <message>
        <source>Not circular</source>
        <translation>غیردایره‌ای</translation>
    </message>
    <message>
        <source>Not reached</source>
        <translation>آلودگی نمی‌رسد</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>تعیین‌نشده</translation>
    </message>
    <message>
        <source>Not to scale</source>
        <translation>بدون مقیاس</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>یادداشت</translation>
    </message>
    <message>
        <source>Note for the report</source>
        <translation>یادداشت برای گزارش</translation>
    </message>
    <message>
        <source>Nothing has been run yet.</source>
        <translation>هنوز مطالعه‌ای اجرا نشده است.</translation>
    </message>
    <message>
        <source>Nothing in the model fills these tanks, so they are taken to be refilled after falling: {ids}.</source>
        <translation>در مدل چیزی این تانک‌ها را پر نمی‌کند، پس فرض شد که پس از این افت دوباره پر می‌شوند: {ids}.</translation>
    </message>
    <message>
        <source>Nothing on offer protects the main. Offer larger chambers or more sites, or change the orifices.</source>
        <translation>هیچ‌یک از گزینه‌ها خط را حفاظت نمی‌کند. مخازن بزرگ‌تر یا محل‌های بیشتری بدهید، یا روزنه‌ها را تغییر دهید.</translation>
    </message>
    <message>
        <source>Nothing says when the response starts.</source>
        <translation>زمان آغاز عملیات معلوم نیست.</translation>
    </message>
    <message>
        <source>Nothing shows at which end of the line the table's chainage starts.</source>
        <translation>معلوم نیست کیلومتراژ جدول از کدام سر خط آغاز می‌شود.</translation>
    </message>
    <message>
        <source>Number of actions</source>
        <translation>تعداد اقدامات</translation>
    </message>
    <message>
        <source>Number of actions in the work order</source>
        <translation>تعداد اقدامات در دستور کار</translation>
    </message>
    <message>
        <source>Number of crews</source>
        <translation>تعداد اکیپ‌ها</translation>
    </message>
    <message>
        <source>Number of new sensors</source>
        <translation>تعداد حسگرهای جدید</translation>
    </message>
    <message>
        <source>Number of sensors to place</source>
        <translation>تعداد حسگرها برای جانمایی</translation>
    </message>
    <message>
        <source>Number of valves</source>
        <translation>تعداد شیرها</translation>
    </message>
    <message>
        <source>Number of work orders</source>
        <translation>تعداد دستور کارها</translation>
    </message>
    <message>
        <source>Of the duty point (%)</source>
        <translation>نسبت به نقطهٔ کار (٪)</translation>
    </message>
    <message>
        <source>Of the file's coordinates, such as EPSG:32639. Without it the layers have none.</source>
        <translation>سیستم مختصات فایل، مانند EPSG:32639. بدون آن، لایه‌ها سیستم مختصات نخواهند داشت.</translation>
    </message>
    <message>
        <source>Of the sheets in {file}, “{sheet}” was read.</source>
        <translation>از میان برگه‌های {file}، برگهٔ «{sheet}» خوانده شد.</translation>
    </message>
    <message>
        <source>Offline file for Windows</source>
        <translation>فایل آفلاین برای ویندوز</translation>
    </message>
    <message>
        <source>On {count} events EPANET gives {checked} in the mean, where the placement counted {counted}.</source>
        <translation>برای {count} رویداد، EPANET میانگین {checked} را می‌دهد، در حالی که در جانمایی {counted} حساب شده است.</translation>
    </message>
    <message>
        <source>Once the column has separated, the pressures that follow are only approximate.</source>
        <translation>پس از جدایی ستون آب، فشارهای بعدی فقط تقریبی‌اند.</translation>
    </message>
    <message>
        <source>Once the samples are clean, slowly undo the actions, the last first: {ids}.</source>
        <translation>پس از پاک شدن نمونه‌ها، شیرها را به‌آرامی و از آخر به اول به وضعیت پیشین برگردانید: {ids}.</translation>
    </message>
    <message>
        <source>One loading case an hour, in the order of the report's table.</source>
        <translation>هر ساعت یک سناریوی مصرف، به ترتیب جدول گزارش.</translation>
    </message>
    <message>
        <source>One or more points that the sewers may drain to.</source>
        <translation>یک یا چند نقطه که شبکهٔ فاضلاب می‌تواند به آن‌ها تخلیه شود.</translation>
    </message>
    <message>
        <source>One size for each design group</source>
        <translation>یک اندازه برای هر گروه طراحی</translation>
    </message>
    <message>
        <source>One size for the whole group</source>
        <translation>یک اندازه برای تمام گروه</translation>
    </message>
    <message>
        <source>One size was asked for each design group, but no pipe has a group field.</source>
        <translation>برای هر گروه طراحی یک اندازه خواسته شد، اما هیچ لوله‌ای فیلد گروه ندارد.</translation>
    </message>
    <message>
        <source>One that has no readings is taken to have read clean.</source>
        <translation>قرائت حسگری که ردیفی ندارد پاک فرض می‌شود.</translation>
    </message>
    <message>
        <source>One valve closes a pipe, so these further ones are not used: {ids}.</source>
        <translation>برای بستن هر لوله یک شیر کافی است، پس این شیرهای دیگر به کار نمی‌روند: {ids}.</translation>
    </message>
    <message>
        <source>Only a pump, a weir or an orifice drains these nodes, so they are marked as outfalls: {ids}. What they pass on comes from routing the model in SWMM.</source>
        <translation>این گره‌ها تنها با پمپ، سرریز یا روزنه تخلیه می‌شوند، پس نقطهٔ تخلیه به شمار آمدند: {ids}. دبی عبوری آن‌ها از روندیابی مدل در SWMM به دست می‌آید.</translation>
    </message>
    <message>
        <source>Only for outfalls that are kept apart from the manholes.</source>
        <translation>فقط برای نقاط تخلیه‌ای که جدا از آدم‌روها نگهداری می‌شوند.</translation>
    </message>
    <message>
        <source>Only hour {hour:g} of the model is checked. The limits may break at others.</source>
        <translation>تنها ساعت {hour:g} مدل بررسی شد. ممکن است ضوابط در ساعت‌های دیگر نقض شوند.</translation>
    </message>
    <message>
        <source>Only in the earlier run</source>
        <translation>فقط در اجرای قبلی</translation>
    </message>
    <message>
        <source>Only in the later run</source>
        <translation>فقط در اجرای بعدی</translation>
    </message>
    <message>
        <source>Only the first state decides the verdict. With “Follow good practice”, all of them do.</source>
        <translation>نتیجه تنها به حالت نخست بستگی دارد. با «رعایت عرف اجرایی»، همهٔ حالت‌ها تعیین‌کننده‌اند.</translation>
    </message>
    <message>
        <source>Only {count} new sensors are placed, as no further site lowers the impact.</source>
        <translation>فقط {count} حسگر جدید جانمایی شد، زیرا هیچ محل دیگری پیامد را کاهش نمی‌دهد.</translation>
    </message>
    <message>
        <source>Only {most} of the {count} long-section sheets are drawn. Raise that limit for more.</source>
        <translation>از {count} برگ پروفیل طولی فقط {most} برگ ترسیم شد. برای برگ‌های بیشتر، این حد را بالا ببرید.</translation>
    </message>
    <message>
        <source>Only {released} of the event's {meant} is released, since no water leaves the source's node for part or all of its time. A tank releases nothing while it fills.</source>
        <translation>از {meant} آلایندهٔ این رویداد تنها {released} وارد شبکه می‌شود، زیرا در همه یا بخشی از این مدت آبی از گره منبع خارج نمی‌شود. تانک هنگام پر شدن چیزی به شبکه نمی‌دهد.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>باز</translation>
    </message>
    <message>
        <source>Open earlier results…</source>
        <translation>باز کردن نتایج پیشین…</translation>
    </message>
    <message>
        <source>Open hydrant {id} at {flow}</source>
        <translation>شیر آتش‌نشانی {id} را با دبی {flow} باز کنید</translation>
    </message>
    <message>
        <source>Open long_sections.html to print all {count} sheets to scale.</source>
        <translation>برای چاپ هر {count} برگ با مقیاس درست، long_sections.html را باز کنید.</translation>
    </message>
    <message>
        <source>Open output file after running algorithm</source>
        <translation>پس از اجرا به نقشه افزوده شود</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>باز کردن پوشه</translation>
    </message>
    <message>
        <source>Open the hydrant</source>
        <translation>باز کردن شیر آتش‌نشانی</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>باز کردن گزارش</translation>
    </message>
    <message>
        <source>Open this point's work order</source>
        <translation>باز کردن دستور کار این نقطه</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>گزینه</translation>
    </message>
    <message>
        <source>Or give such points as customers.</source>
        <translation>یا چنین نقاطی را به‌عنوان مشترکان بدهید.</translation>
    </message>
    <message>
        <source>Order of work</source>
        <translation>ترتیب کار</translation>
    </message>
    <message>
        <source>Orthogonal</source>
        <translation>متعامد</translation>
    </message>
    <message>
        <source>Other SWMM data</source>
        <translation>سایر داده‌های SWMM</translation>
    </message>
    <message>
        <source>Other SWMM values</source>
        <translation>سایر مقادیر SWMM</translation>
    </message>
    <message>
        <source>Other demands</source>
        <translation>مصارف دیگر</translation>
    </message>
    <message>
        <source>Other demands and tank levels than those at the model's start.</source>
        <translation>مصارف و ترازهای تانک، جز مقادیر لحظهٔ آغاز مدل.</translation>
    </message>
    <message>
        <source>Other files are named on these lines, and must be kept beside an exported model: {lines}.</source>
        <translation>در این سطرها نام فایل‌های دیگری آمده است که باید کنار مدل صادرشده بمانند: {lines}.</translation>
    </message>
    <message>
        <source>Other inlet: Ø and invert</source>
        <translation>ورودی دیگر: قطر و تراز کف</translation>
    </message>
    <message>
        <source>Other likely sources</source>
        <translation>دیگر منشأهای محتمل</translation>
    </message>
    <message>
        <source>Other peak inflow</source>
        <translation>سایر دبی‌های ورودی اوج</translation>
    </message>
    <message>
        <source>Other settings</source>
        <translation>تنظیمات دیگر</translation>
    </message>
    <message>
        <source>Otherwise one is taken to pass over the other.</source>
        <translation>در غیر این صورت فرض می‌شود یکی از روی دیگری می‌گذرد.</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>خارج از بهره‌برداری</translation>
    </message>
    <message>
        <source>Outfall</source>
        <translation>نقطهٔ تخلیه</translation>
    </message>
    <message>
        <source>Outfall level</source>
        <translation>تراز نقطهٔ تخلیه</translation>
    </message>
    <message>
        <source>Outfalls</source>
        <translation>نقاط تخلیه</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>لولهٔ خروجی</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>پوشهٔ خروجی</translation>
    </message>
    <message>
        <source>Outside diameter over wall (SDR)</source>
        <translation>نسبت قطر خارجی به ضخامت جداره (SDR)</translation>
    </message>
    <message>
        <source>Over the period</source>
        <translation>در طول دورهٔ شبیه‌سازی</translation>
    </message>
    <message>
        <source>Over {low:g}% of the demand lost</source>
        <translation>بیش از {low:g}٪ مصرف تأمین نمی‌شود</translation>
    </message>
    <message>
        <source>Over {value:g} mg/L</source>
        <translation>بیش از {value:g} میلی‌گرم در لیتر</translation>
    </message>
    <message>
        <source>Pa</source>
        <translation>پاسکال</translation>
    </message>
    <message>
        <source>Packages kept from the earlier engine: {count}</source>
        <translation>بسته‌های حفظ‌شده از موتور محاسبهٔ قبلی: {count}</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>پارامترها</translation>
    </message>
    <message>
        <source>Parameters of the published method</source>
        <translation>پارامترهای روش مقاله</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>بخش</translation>
    </message>
    <message>
        <source>Part that is cut off</source>
        <translation>بخش جداافتاده</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>قابل قبول</translation>
    </message>
    <message>
        <source>Path to show</source>
        <translation>مسیر نمایش</translation>
    </message>
    <message>
        <source>Peak factor</source>
        <translation>ضریب اوج</translation>
    </message>
    <message>
        <source>Peak hour</source>
        <translation>ساعت اوج مصرف</translation>
    </message>
    <message>
        <source>Peak hour, {time}</source>
        <translation>ساعت اوج مصرف، {time}</translation>
    </message>
    <message>
        <source>People are shared out by place, so the population and the manholes need geometry.</source>
        <translation>جمعیت بر پایهٔ مکان تقسیم می‌شود؛ پس جمعیت و آدم‌روها باید هندسه داشته باشند.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>دوره</translation>
    </message>
    <message>
        <source>Pick a compromise</source>
        <translation>انتخاب جواب توافقی</translation>
    </message>
    <message>
        <source>Picks the best point whose first objective is within it, whatever the weight.</source>
        <translation>بدون توجه به وزن، بهترین نقطه‌ای را انتخاب می‌کند که هدف نخستش در این حد باشد.</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>لوله</translation>
    </message>
    <message>
        <source>Pipe drawn twice</source>
        <translation>لولهٔ دوبار ترسیم‌شده</translation>
    </message>
    <message>
        <source>Pipe level</source>
        <translation>تراز لوله</translation>
    </message>
    <message>
        <source>Pipe of {diameter:g} mm</source>
        <translation>لولهٔ {diameter:g} میلی‌متری</translation>
    </message>
    <message>
        <source>Pipe of {diameter:g} mm bore</source>
        <translation>لوله به قطر داخلی {diameter:g} میلی‌متر</translation>
    </message>
    <message>
        <source>Pipe or junction</source>
        <translation>لوله یا گره</translation>
    </message>
    <message>
        <source>Pipe schedule</source>
        <translation>جدول مشخصات لوله‌ها</translation>
    </message>
    <message>
        <source>Pipe with no length</source>
        <translation>لولهٔ بدون طول</translation>
    </message>
    <message>
        <source>Pipe {id}</source>
        <translation>لولهٔ {id}</translation>
    </message>
    <message>
        <source>Pipe {pipe} does not end at {node}.</source>
        <translation>لولهٔ {pipe} به گره {node} ختم نمی‌شود.</translation>
    </message>
    <message>
        <source>Pipes</source>
        <translation>لوله‌ها</translation>
    </message>
    <message>
        <source>Pipes by design flow, and manholes by the people they take.</source>
        <translation>لوله‌ها بر حسب دبی طراحی و آدم‌روها بر حسب جمعیت متصل به آن‌ها.</translation>
    </message>
    <message>
        <source>Pipes by diameter, and manholes by depth.</source>
        <translation>لوله‌ها بر حسب قطر و آدم‌روها بر حسب عمق.</translation>
    </message>
    <message>
        <source>Pipes by inner diameter, and junctions by their lowest pressure.</source>
        <translation>لوله‌ها بر حسب قطر داخلی و گره‌ها بر حسب کمترین فشار.</translation>
    </message>
    <message>
        <source>Pipes cross here with no node.</source>
        <translation>لوله‌ها در اینجا بدون گره از هم می‌گذرند.</translation>
    </message>
    <message>
        <source>Pipes end where there is no manhole. These nodes were added there: {ids}.</source>
        <translation>لوله‌ها در جایی تمام می‌شوند که آدم‌رو ندارد. این گره‌ها در آنجا افزوده شد: {ids}.</translation>
    </message>
    <message>
        <source>Pipes nearest to a limit</source>
        <translation>نزدیک‌ترین لوله‌ها به حد مجاز</translation>
    </message>
    <message>
        <source>Pipes of a network, instead of a main</source>
        <translation>لوله‌های شبکه، به‌جای خط انتقال</translation>
    </message>
    <message>
        <source>Pipes of the trade-off</source>
        <translation>لوله‌های موازنه</translation>
    </message>
    <message>
        <source>Pipes priced from the column {column}: {count}.</source>
        <translation>تعداد لوله‌هایی که قیمتشان از ستون {column} گرفته شد: {count}.</translation>
    </message>
    <message>
        <source>Pipes that cross</source>
        <translation>لوله‌های متقاطع</translation>
    </message>
    <message>
        <source>Pipes with no roughness have {value:g}, for the {formula} formula: {ids}.</source>
        <translation>برای لوله‌های بدون زبری مقدار {value:g} در رابطهٔ {formula} به کار رفت: {ids}.</translation>
    </message>
    <message>
        <source>Pipes with no second path, whose burst cuts consumers off: {count}.</source>
        <translation>شمار لوله‌های بدون مسیر دوم، که شکستگی آن‌ها آب مشترکان را قطع می‌کند: {count}.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>محل</translation>
    </message>
    <message>
        <source>Place contamination sensors</source>
        <translation>جانمایی حسگرهای آلودگی</translation>
    </message>
    <message>
        <source>Places of the valves</source>
        <translation>محل شیرها</translation>
    </message>
    <message>
        <source>Plan a contamination response</source>
        <translation>مدیریت پیامد آلودگی</translation>
    </message>
    <message>
        <source>Planning for alarms: {done} of {count}</source>
        <translation>برنامه‌ریزی برای هشدارها: {done} از {count}</translation>
    </message>
    <message>
        <source>Play over time</source>
        <translation>نمایش در طول زمان</translation>
    </message>
    <message>
        <source>Playbook</source>
        <translation>دفترچهٔ آمادگی</translation>
    </message>
    <message>
        <source>Point of the front</source>
        <translation>نقطهٔ منحنی پارتو</translation>
    </message>
    <message>
        <source>Point {point}</source>
        <translation>نقطهٔ {point}</translation>
    </message>
    <message>
        <source>Point {point} is the best within the budget.</source>
        <translation>نقطهٔ {point} بهترین نقطه در حد بودجه است.</translation>
    </message>
    <message>
        <source>Point {point} is the compromise for a weight of {weight:g} on “{name}”.</source>
        <translation>نقطهٔ {point} جواب توافقی برای وزن {weight:g} روی «{name}» است.</translation>
    </message>
    <message>
        <source>Point {point}, recommended</source>
        <translation>نقطهٔ {point} (پیشنهادی)</translation>
    </message>
    <message>
        <source>Points become short lines in their pipe.</source>
        <translation>نقاط به خطوط کوتاهی روی لولهٔ خود تبدیل می‌شوند.</translation>
    </message>
    <message>
        <source>Points on the pipes, or a table of pipe and node. If empty, the model's own throttle valves.</source>
        <translation>نقاطی روی لوله‌ها، یا جدولی از لوله و گره. اگر خالی بماند، شیرهای کنترل گلویی خود مدل.</translation>
    </message>
    <message>
        <source>Points or polygons with a demand or a number of people. It is added to the nearest nodes.</source>
        <translation>نقاط یا چندضلعی‌هایی با مصرف یا جمعیت. مصرف به نزدیک‌ترین گره‌ها افزوده می‌شود.</translation>
    </message>
    <message>
        <source>Points or polygons, each with its number of people.</source>
        <translation>نقاط یا چندضلعی‌ها، هر یک با جمعیت خود.</translation>
    </message>
    <message>
        <source>Points with a ground level. Mark each outfall in a field called outfall.</source>
        <translation>نقاطی با تراز زمین. هر نقطهٔ تخلیه را در فیلدی به نام outfall مشخص کنید.</translation>
    </message>
    <message>
        <source>Points with an elevation and a demand.</source>
        <translation>نقاطی با تراز و مصرف.</translation>
    </message>
    <message>
        <source>Points, or a table with chainage_m. An air valve has diameter_mm, and the chamber has volume_m3.</source>
        <translation>نقاط، یا جدولی با chainage_m. شیر هوا diameter_mm دارد و مخزن هوا volume_m3.</translation>
    </message>
    <message>
        <source>Points, or a table with chainage_m. Leave it empty to have sites proposed.</source>
        <translation>نقاط، یا جدولی با chainage_m. خالی بگذارید تا محل‌ها پیشنهاد شوند.</translation>
    </message>
    <message>
        <source>Polytropic exponent</source>
        <translation>توان پلی‌تروپیک</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>جمعیت</translation>
    </message>
    <message>
        <source>Positional control</source>
        <translation>کنترل با درصد بازشدگی</translation>
    </message>
    <message>
        <source>Positive reading</source>
        <translation>قرائت مثبت</translation>
    </message>
    <message>
        <source>Possible sites for sensors</source>
        <translation>محل‌های ممکن برای حسگر</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>توان</translation>
    </message>
    <message>
        <source>Precharge, if it has a bladder</source>
        <translation>فشار شارژ اولیه، در نوع تیوپ‌دار</translation>
    </message>
    <message>
        <source>Prepare network</source>
        <translation>آماده‌سازی شبکه</translation>
    </message>
    <message>
        <source>Prepare the water network and the sewer one at a time.</source>
        <translation>شبکهٔ آب و شبکهٔ فاضلاب را جداگانه آماده کنید.</translation>
    </message>
    <message>
        <source>Prepares a work order for each sensor's alarm, to print before anything happens. EPANET checks each.

It needs the network, the sensors, and valve or hydrant points. A run that is stopped goes on from where it was when you repeat it.

It gives one document with an index, and a page for each sensor.</source>
        <translation>برای هشدار هر حسگر دستور کاری آماده می‌کند تا پیش از حادثه چاپ شود. هر یک با EPANET کنترل می‌شود.

به شبکه، حسگرها و نقاط شیرها یا شیرهای آتش‌نشانی نیاز دارد. اجرای متوقف‌شده با تکرار، از همان‌جا ادامه می‌یابد.

خروجی آن یک سند با فهرست، و صفحه‌ای جدا برای هر حسگر است.</translation>
    </message>
    <message>
        <source>Present worth of the energy</source>
        <translation>ارزش فعلی هزینهٔ انرژی</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>فشار</translation>
    </message>
    <message>
        <source>Pressure benefit</source>
        <translation>شاخص فشار</translation>
    </message>
    <message>
        <source>Pressure benefit rewards pressure above the least. Resilience also rewards loops of even size.</source>
        <translation>شاخص فشار به فشارِ بیش از حداقل امتیاز می‌دهد. تاب‌آوری به حلقه‌های با قطر یکنواخت هم امتیاز می‌دهد.</translation>
    </message>
    <message>
        <source>Pressure breaking</source>
        <translation>افت فشار ثابت</translation>
    </message>
    <message>
        <source>Pressure class</source>
        <translation>کلاس فشار</translation>
    </message>
    <message>
        <source>Pressure envelope</source>
        <translation>پوش فشار</translation>
    </message>
    <message>
        <source>Pressure for each further storey</source>
        <translation>فشار لازم برای هر طبقهٔ بیشتر</translation>
    </message>
    <message>
        <source>Pressure in steady flow</source>
        <translation>فشار در جریان ماندگار</translation>
    </message>
    <message>
        <source>Pressure reducing</source>
        <translation>فشارشکن</translation>
    </message>
    <message>
        <source>Pressure setting</source>
        <translation>فشار تنظیم</translation>
    </message>
    <message>
        <source>Pressure shortfall</source>
        <translation>کمبود فشار</translation>
    </message>
    <message>
        <source>Pressure sustaining</source>
        <translation>نگهدارندهٔ فشار</translation>
    </message>
    <message>
        <source>Pressure that drives air out in filling</source>
        <translation>فشار خروج هوا هنگام آب‌اندازی</translation>
    </message>
    <message>
        <source>Pressures</source>
        <translation>فشارها</translation>
    </message>
    <message>
        <source>Pressures over time</source>
        <translation>فشارها در طول زمان</translation>
    </message>
    <message>
        <source>Preview: {name}</source>
        <translation>پیش‌نمایش: {name}</translation>
    </message>
    <message>
        <source>Price catalogue</source>
        <translation>فهرست بها</translation>
    </message>
    <message>
        <source>Price factor</source>
        <translation>ضریب قیمت</translation>
    </message>
    <message>
        <source>Price of a kWh</source>
        <translation>قیمت هر کیلووات‌ساعت</translation>
    </message>
    <message>
        <source>Price of a washout, over that of an air valve of its size</source>
        <translation>نسبت قیمت شیر تخلیه به شیر هوای هم‌قطر</translation>
    </message>
    <message>
        <source>Price of cleaning</source>
        <translation>قیمت لایروبی</translation>
    </message>
    <message>
        <source>Price of duplicating</source>
        <translation>قیمت لولهٔ موازی</translation>
    </message>
    <message>
        <source>Price of replacing</source>
        <translation>قیمت تعویض</translation>
    </message>
    <message>
        <source>Price or formula for a drop</source>
        <translation>بها یا فرمول هر ریزش</translation>
    </message>
    <message>
        <source>Price or formula for a lift station</source>
        <translation>بها یا فرمول هر ایستگاه پمپاژ</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>قیمت‌ها</translation>
    </message>
    <message>
        <source>Prices of air chambers</source>
        <translation>فهرست بهای مخازن هوای فشرده</translation>
    </message>
    <message>
        <source>Prices of air valves</source>
        <translation>فهرست بهای شیرهای هوا</translation>
    </message>
    <message>
        <source>Print layout</source>
        <translation>نقشهٔ چاپی</translation>
    </message>
    <message>
        <source>Printed on the report. In QGIS, the project's title if empty.</source>
        <translation>روی گزارش چاپ می‌شود. در QGIS اگر خالی بماند، عنوان پروژه به کار می‌رود.</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>احتمال</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>مشکل</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>مشکلات</translation>
    </message>
    <message>
        <source>Processor cores</source>
        <translation>هسته‌های پردازنده</translation>
    </message>
    <message>
        <source>Profile of the main</source>
        <translation>پروفیل خط انتقال</translation>
    </message>
    <message>
        <source>Profile sheet</source>
        <translation>نقشهٔ پروفیل</translation>
    </message>
    <message>
        <source>Project name</source>
        <translation>نام پروژه</translation>
    </message>
    <message>
        <source>Protect from surge</source>
        <translation>حفاظت در برابر ضربهٔ قوچ</translation>
    </message>
    <message>
        <source>Protection is designed for a single main, and not for a network.</source>
        <translation>حفاظت برای یک خط انتقال طراحی می‌شود، نه برای شبکه.</translation>
    </message>
    <message>
        <source>Proven cheapest</source>
        <translation>بهینگی اثبات‌شده</translation>
    </message>
    <message>
        <source>Proven optimal</source>
        <translation>بهینگی اثبات‌شده</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>پمپ</translation>
    </message>
    <message>
        <source>Pump efficiency</source>
        <translation>بازده پمپ</translation>
    </message>
    <message>
        <source>Pump efficiency, as a fraction</source>
        <translation>بازده پمپ، به‌صورت کسری از یک</translation>
    </message>
    <message>
        <source>Pump flow</source>
        <translation>دبی پمپ</translation>
    </message>
    <message>
        <source>Pump head</source>
        <translation>هد پمپ</translation>
    </message>
    <message>
        <source>Pump head at no flow, over the duty head</source>
        <translation>نسبت هد پمپ در دبی صفر به هد نقطهٔ کار</translation>
    </message>
    <message>
        <source>Pump head at that flow</source>
        <translation>هد پمپ در این دبی</translation>
    </message>
    <message>
        <source>Pump or valve drawn as a point</source>
        <translation>پمپ یا شیر نقطه‌ای</translation>
    </message>
    <message>
        <source>Pump speed</source>
        <translation>دور پمپ</translation>
    </message>
    <message>
        <source>Pump {id} gives {flow} at {head}. It is taken to turn at {rpm:g} rpm, with an efficiency of {efficiency:.2f} and an inertia of {inertia:.3g} kg m2.</source>
        <translation>پمپ {id} دبی {flow} را با هد {head} می‌دهد. دور آن {rpm:g} دور در دقیقه، بازده آن {efficiency:.2f} و ممان اینرسی آن {inertia:.3g} کیلوگرم مترمربع در نظر گرفته شد.</translation>
    </message>
    <message>
        <source>Pumped</source>
        <translation>حجم پمپاژ</translation>
    </message>
    <message>
        <source>Pumping energy</source>
        <translation>انرژی پمپاژ</translation>
    </message>
    <message>
        <source>Pumping energy before</source>
        <translation>انرژی پمپاژ پیش از طرح</translation>
    </message>
    <message>
        <source>Pumping energy rises from {before} to {after}.</source>
        <translation>انرژی پمپاژ از {before} به {after} افزایش می‌یابد.</translation>
    </message>
    <message>
        <source>Pumping main</source>
        <translation>خط انتقال</translation>
    </message>
    <message>
        <source>Pumps</source>
        <translation>پمپ‌ها</translation>
    </message>
    <message>
        <source>Pumps and devices</source>
        <translation>پمپ‌ها و تجهیزات</translation>
    </message>
    <message>
        <source>Pumps running</source>
        <translation>تعداد پمپ‌های در حال کار</translation>
    </message>
    <message>
        <source>Pumps, weirs and orifices need the table of other SWMM data.</source>
        <translation>پمپ‌ها، سرریزها و روزنه‌ها به جدول «سایر داده‌های SWMM» نیاز دارند.</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>کاربرد</translation>
    </message>
    <message>
        <source>Put a short pipe between them.</source>
        <translation>لولهٔ کوتاهی میان آن‌ها بگذارید.</translation>
    </message>
    <message>
        <source>Put them in order.</source>
        <translation>آن‌ها را مرتب کنید.</translation>
    </message>
    <message>
        <source>Python could not be downloaded: {reason}</source>
        <translation>پایتون دریافت نشد: {reason}</translation>
    </message>
    <message>
        <source>Python interpreter</source>
        <translation>مفسر پایتون</translation>
    </message>
    <message>
        <source>QANAT_PYTHON is set, so nothing is installed.</source>
        <translation>متغیر QANAT_PYTHON تنظیم شده است، بنابراین چیزی نصب نمی‌شود.</translation>
    </message>
    <message>
        <source>QGIS calls any cancelled run failed, but these results are whole: {folder}</source>
        <translation>برنامهٔ QGIS هر اجرای لغوشده را ناموفق می‌نامد، اما این نتایج کامل‌اند: {folder}</translation>
    </message>
    <message>
        <source>QGIS's Python {version} cannot run the engine, so another is downloaded.</source>
        <translation>موتور محاسبه با پایتون {version} همراه QGIS اجرا نمی‌شود، بنابراین پایتون دیگری دریافت می‌شود.</translation>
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
        <source>Qanat reads no field called {name} from it.</source>
        <translation>قنات فیلدی به نام {name} از آن نمی‌خواند.</translation>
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
        <source>Quantity</source>
        <translation>مقدار</translation>
    </message>
    <message>
        <source>Raised by a concentration</source>
        <translation>افزودن غلظت معین</translation>
    </message>
    <message>
        <source>Raised to a concentration</source>
        <translation>رساندن به غلظت معین</translation>
    </message>
    <message>
        <source>Random seed</source>
        <translation>عدد آغازین تولید تصادفی</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>رتبه</translation>
    </message>
    <message>
        <source>Reached after the event starts</source>
        <translation>زمان رسیدن آلودگی از آغاز رویداد</translation>
    </message>
    <message>
        <source>Reached after {hours}</source>
        <translation>آلوده پس از {hours}</translation>
    </message>
    <message>
        <source>Reached at</source>
        <translation>ساعت رسیدن آلودگی</translation>
    </message>
    <message>
        <source>Reached with the plan</source>
        <translation>زمان رسیدن آلودگی با برنامه</translation>
    </message>
    <message>
        <source>Reached without the plan</source>
        <translation>زمان رسیدن آلودگی بدون برنامه</translation>
    </message>
    <message>
        <source>Reaches</source>
        <translation>تعداد بازه‌ها</translation>
    </message>
    <message>
        <source>Reaches of the coarsest grid</source>
        <translation>تعداد بازه‌های درشت‌ترین مش محاسباتی</translation>
    </message>
    <message>
        <source>Read as {value}</source>
        <translation>خوانده شد: {value}</translation>
    </message>
    <message>
        <source>Read it with the verdict in the report.</source>
        <translation>این نقشه را همراه با نتیجهٔ کنترل در گزارش بخوانید.</translation>
    </message>
    <message>
        <source>Reading the inputs</source>
        <translation>خواندن ورودی‌ها</translation>
    </message>
    <message>
        <source>Reading the layers</source>
        <translation>خواندن لایه‌ها</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>قرائت‌ها</translation>
    </message>
    <message>
        <source>Readings that EPANET repeats from it</source>
        <translation>قرائت‌هایی که EPANET با این منشأ بازتولید می‌کند</translation>
    </message>
    <message>
        <source>Readings that do not fit</source>
        <translation>قرائت‌های ناسازگار</translation>
    </message>
    <message>
        <source>Readings, instead of a source</source>
        <translation>قرائت‌ها، به‌جای منشأ</translation>
    </message>
    <message>
        <source>Ready for a study</source>
        <translation>آمادهٔ مطالعه</translation>
    </message>
    <message>
        <source>Real discount rate, a year</source>
        <translation>نرخ تنزیل واقعی سالانه</translation>
    </message>
    <message>
        <source>Redraw it, or delete it.</source>
        <translation>آن را دوباره ترسیم کنید یا حذف کنید.</translation>
    </message>
    <message>
        <source>Regulating</source>
        <translation>در حال تنظیم</translation>
    </message>
    <message>
        <source>Reinstatement of the surface</source>
        <translation>ترمیم روسازی</translation>
    </message>
    <message>
        <source>Relative speed</source>
        <translation>سرعت نسبی</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>واردشده به شبکه</translation>
    </message>
    <message>
        <source>Remove them, or export a model file instead.</source>
        <translation>آن‌ها را حذف کنید یا به‌جای آن فایل مدل صادر کنید.</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>اصلاح‌شده</translation>
    </message>
    <message>
        <source>Repairs the layers, trades cost against pressure, picks the compromise, checks it with EPANET and writes the model.

It needs pipes, junctions, reservoirs, a price catalogue and a least pressure.

It gives the checked design as layers, the problems found in the data, a report and an EPANET model.</source>
        <translation>لایه‌ها را ترمیم می‌کند، هزینه را در برابر فشار می‌سنجد، جواب توافقی را انتخاب می‌کند، آن را با EPANET کنترل می‌کند و مدل را می‌نویسد.

به لوله‌ها، گره‌ها، مخازن، فهرست بها و حداقل فشار مجاز نیاز دارد.

خروجی آن لایه‌های طرح کنترل‌شده، ایرادهای یافته‌شده در داده‌ها، گزارش و مدل EPANET است.</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>تکرار</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>تعویض</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>گزارش</translation>
    </message>
    <message>
        <source>Reserve in each tank, of its working depth</source>
        <translation>ذخیرهٔ هر تانک، نسبت به عمق مفید آن</translation>
    </message>
    <message>
        <source>Reservoir</source>
        <translation>مخزن</translation>
    </message>
    <message>
        <source>Reservoirs</source>
        <translation>مخازن</translation>
    </message>
    <message>
        <source>Restart after {delay:g} s</source>
        <translation>راه‌اندازی دوباره پس از {delay:g} ثانیه</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>نتیجه</translation>
    </message>
    <message>
        <source>Result: {layer}</source>
        <translation>نتیجه: {layer}</translation>
    </message>
    <message>
        <source>Rise of the flow in service</source>
        <translation>افزایش دبی در بهره‌برداری</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>زبری</translation>
    </message>
    <message>
        <source>Roughness of pipes that have none</source>
        <translation>زبری لوله‌هایی که زبری ندارند</translation>
    </message>
    <message>
        <source>Roughness once cleaned</source>
        <translation>زبری پس از لایروبی</translation>
    </message>
    <message>
        <source>Rounds of search for each work order.</source>
        <translation>تعداد دورهای جستجو برای هر دستور کار.</translation>
    </message>
    <message>
        <source>Rounds of search. Each run records the effort it reached, so that it can be repeated exactly.</source>
        <translation>تعداد دورهای جستجو. هر اجرا میزان جستجوی خود را ثبت می‌کند تا بتوان آن را عیناً تکرار کرد.</translation>
    </message>
    <message>
        <source>Route sewer</source>
        <translation>جانمایی شبکهٔ فاضلاب</translation>
    </message>
    <message>
        <source>Row {row} has a quote that is not closed on its line.</source>
        <translation>در سطر {row} علامت نقل‌قولی هست که در همان سطر بسته نشده است.</translation>
    </message>
    <message>
        <source>Row {row} has more cells than the header.</source>
        <translation>سطر {row} بیش از سرستون‌ها خانه دارد.</translation>
    </message>
    <message>
        <source>Rows left out because another is at least as good on both objectives: {count}.</source>
        <translation>تعداد ردیف‌های کنارگذاشته، چون ردیف دیگری در هر دو هدف دست‌کم به همان خوبی است: {count}.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>ضابطه</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>اجرا</translation>
    </message>
    <message>
        <source>Run Check pipes, and correct the network.</source>
        <translation>«کنترل شبکهٔ آب» را اجرا کنید و شبکه را اصلاح کنید.</translation>
    </message>
    <message>
        <source>Run Prepare network, which makes a node of each.</source>
        <translation>«آماده‌سازی شبکه» را اجرا کنید تا از هر نقطه یک گره بسازد.</translation>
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
        <source>Run {run}</source>
        <translation>مسیر {run}</translation>
    </message>
    <message>
        <source>Run {run}, part {part} of {parts}</source>
        <translation>مسیر {run}، بخش {part} از {parts}</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>اجراها</translation>
    </message>
    <message>
        <source>Runs it again on the layers as they were then.</source>
        <translation>آن را با لایه‌ها به همان صورتِ آن زمان دوباره اجرا می‌کند.</translation>
    </message>
    <message>
        <source>SWMM cannot take these ids, so the model has them respelled: {ids}.</source>
        <translation>این شناسه‌ها برای SWMM پذیرفتنی نیست و در مدل به شکل دیگری نوشته شد: {ids}.</translation>
    </message>
    <message>
        <source>SWMM could not route it: {reason}</source>
        <translation>SWMM نتوانست آن را روندیابی کند: {reason}</translation>
    </message>
    <message>
        <source>SWMM cross-section</source>
        <translation>مقطع در SWMM</translation>
    </message>
    <message>
        <source>SWMM is routing the flows</source>
        <translation>روندیابی جریان در SWMM</translation>
    </message>
    <message>
        <source>SWMM section</source>
        <translation>بخش SWMM</translation>
    </message>
    <message>
        <source>SWMM's balance of water is out by {percent:.1f}%, so its figures are in doubt.</source>
        <translation>بیلان آب SWMM به اندازهٔ {percent:.1f}٪ خطا دارد، پس ارقام آن محل تردید است.</translation>
    </message>
    <message>
        <source>Safety margin</source>
        <translation>حاشیهٔ اطمینان</translation>
    </message>
    <message>
        <source>Sample the area again, and have consumers run their taps. The health authority lifts the warning.</source>
        <translation>دوباره از محدوده نمونه بگیرید و از مشترکان بخواهید شیرهای آب را مدتی باز بگذارند. رفع هشدار با مرجع بهداشت است.</translation>
    </message>
    <message>
        <source>Save it again as a GeoPackage, shapefile, GeoJSON, CSV or XLSX file.</source>
        <translation>آن را دوباره در قالب GeoPackage، شیپ‌فایل، GeoJSON، CSV یا XLSX ذخیره کنید.</translation>
    </message>
    <message>
        <source>Save it again as a GeoTIFF, with no compression or with DEFLATE.</source>
        <translation>آن را دوباره در قالب GeoTIFF، بدون فشرده‌سازی یا با فشرده‌سازی DEFLATE، ذخیره کنید.</translation>
    </message>
    <message>
        <source>Save this point as a layer…</source>
        <translation>ذخیرهٔ این نقطه به‌صورت لایه…</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>صرفه‌جویی</translation>
    </message>
    <message>
        <source>Scale {scale} on A3</source>
        <translation>مقیاس {scale} در A3</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>جستجو</translation>
    </message>
    <message>
        <source>Second objective</source>
        <translation>هدف دوم</translation>
    </message>
    <message>
        <source>Seconds of search</source>
        <translation>زمان جستجو (ثانیه)</translation>
    </message>
    <message>
        <source>Seen only at some hours</source>
        <translation>فقط در برخی ساعت‌ها تشخیص داده می‌شود</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>ناحیهٔ قطع</translation>
    </message>
    <message>
        <source>Segment on the other side</source>
        <translation>ناحیهٔ قطعِ سوی دیگر</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>نواحی قطع</translation>
    </message>
    <message>
        <source>Segments that leave it with low pressure</source>
        <translation>تعداد نواحی که آن را کم‌فشار می‌کنند</translation>
    </message>
    <message>
        <source>Segments that leave it without water</source>
        <translation>تعداد نواحی که آب آن را قطع می‌کنند</translation>
    </message>
    <message>
        <source>Segments: {count}. Shutting off the worst loses {lost} of a demand of {demand}, as checked by EPANET.</source>
        <translation>تعداد نواحی قطع: {count}. بر پایهٔ کنترل با EPANET، با بستن بحرانی‌ترین ناحیه {lost} از مصرف {demand} تأمین نمی‌شود.</translation>
    </message>
    <message>
        <source>Select one district at a time.</source>
        <translation>هر بار یک ناحیه را انتخاب کنید.</translation>
    </message>
    <message>
        <source>Select only the lines from the pumps to one delivery point.</source>
        <translation>فقط خطوط میان پمپ‌ها و یک مقصد را انتخاب کنید.</translation>
    </message>
    <message>
        <source>Selected features only</source>
        <translation>فقط عوارض انتخاب‌شده</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>حسگر</translation>
    </message>
    <message>
        <source>Sensor that raises the alarm</source>
        <translation>حسگری که هشدار می‌دهد</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>حسگرها</translation>
    </message>
    <message>
        <source>Sensors already there</source>
        <translation>حسگرهای موجود</translation>
    </message>
    <message>
        <source>Sensors are placed for {count} equally likely events: at every junction and, unless the flows are steady, at every hour of the first day. Each is followed for 24 hours, and its impact is the mass consumed before the alarm.</source>
        <translation>حسگرها برای {count} رویداد هم‌احتمال جانمایی می‌شوند: در هر گره و، اگر جریان ماندگار نباشد، در هر ساعت از روز نخست. هر رویداد 24 ساعت دنبال می‌شود و پیامد آن جرم مصرف‌شده پیش از هشدار است.</translation>
    </message>
    <message>
        <source>Separate several with semicolons.</source>
        <translation>چند مورد را با نقطه‌ویرگول جدا کنید.</translation>
    </message>
    <message>
        <source>Set the TEMP variable to a folder with a short path in Latin letters.</source>
        <translation>متغیر TEMP را روی پوشه‌ای با مسیر کوتاه و حروف لاتین تنظیم کنید.</translation>
    </message>
    <message>
        <source>Set up the engine</source>
        <translation>راه‌اندازی موتور محاسبه</translation>
    </message>
    <message>
        <source>Set up the engine again.</source>
        <translation>موتور محاسبه را دوباره نصب کنید.</translation>
    </message>
    <message>
        <source>Set up the engine once, then try an example.</source>
        <translation>موتور محاسبه را یک بار راه‌اندازی کنید، سپس یک مثال را امتحان کنید.</translation>
    </message>
    <message>
        <source>Set-back of a branch's first manhole</source>
        <translation>عقب‌نشینی نخستین آدم‌روی هر شاخه</translation>
    </message>
    <message>
        <source>Set-up cannot use QGIS's SOCKS proxy, and connects without it. If that fails, choose an HTTP proxy under Settings &gt; Options &gt; Network, or use the offline file.</source>
        <translation>راه‌اندازی نمی‌تواند از پراکسی SOCKS تنظیم‌شده در QGIS استفاده کند و بدون آن وصل می‌شود. اگر اتصال برقرار نشد، در بخش «شبکه» از گزینه‌های QGIS یک پراکسی HTTP انتخاب کنید، یا از فایل آفلاین استفاده کنید.</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>تنظیم</translation>
    </message>
    <message>
        <source>Setting (m, L/s or loss coefficient)</source>
        <translation>مقدار تنظیم (متر، لیتر بر ثانیه یا ضریب افت)</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>تنظیمات</translation>
    </message>
    <message>
        <source>Settings that differ</source>
        <translation>تنظیمات متفاوت</translation>
    </message>
    <message>
        <source>Settling of the surge</source>
        <translation>میرا شدن ضربه</translation>
    </message>
    <message>
        <source>Several fields could hold {what}: {fields}.</source>
        <translation>چند فیلد ممکن است {what} باشند: {fields}.</translation>
    </message>
    <message>
        <source>Sewer</source>
        <translation>فاضلاب</translation>
    </message>
    <message>
        <source>Sewer if there are manholes or outfalls</source>
        <translation>فاضلاب، اگر آدم‌رو یا نقطهٔ تخلیه داده شود</translation>
    </message>
    <message>
        <source>Sewer loads</source>
        <translation>محاسبهٔ دبی فاضلاب</translation>
    </message>
    <message>
        <source>Sewer passes below</source>
        <translation>عبور فاضلابرو از زیر</translation>
    </message>
    <message>
        <source>Sewer pipes</source>
        <translation>لوله‌های فاضلاب</translation>
    </message>
    <message>
        <source>Sewer pumps, weirs and orifices</source>
        <translation>پمپ‌ها، سرریزها و روزنه‌های فاضلاب</translation>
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
        <source>Share of all demand lost</source>
        <translation>سهم تأمین‌نشده از کل مصرف</translation>
    </message>
    <message>
        <source>Share of the inlet compartment</source>
        <translation>سهم محفظهٔ ورودی</translation>
    </message>
    <message>
        <source>Share of the peak demand in a burst</source>
        <translation>نسبت مصرف هنگام شکستگی به اوج مصرف</translation>
    </message>
    <message>
        <source>Share that returns as sewage</source>
        <translation>ضریب تبدیل آب به فاضلاب</translation>
    </message>
    <message>
        <source>Sheet {number} of {count}</source>
        <translation>برگ {number} از {count}</translation>
    </message>
    <message>
        <source>Shoring of trench {low:g} to {high:g} m deep</source>
        <translation>مهار دیوارهٔ ترانشه به عمق {low:g} تا {high:g} متر</translation>
    </message>
    <message>
        <source>Short of water</source>
        <translation>دچار کمبود آب</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>نمایش</translation>
    </message>
    <message>
        <source>Show the front</source>
        <translation>نمایش منحنی پارتو</translation>
    </message>
    <message>
        <source>Show the panel</source>
        <translation>نمایش پنل</translation>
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
        <source>Shut-off</source>
        <translation>قطع و وصل</translation>
    </message>
    <message>
        <source>Shut-offs may leave {volume} undelivered: 5% of the demand.</source>
        <translation>بر اثر قطع آب تا {volume} می‌تواند تأمین نشود، یعنی 5٪ مصرف.</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>امضا</translation>
    </message>
    <message>
        <source>Silent sensor</source>
        <translation>حسگر بدون هشدار</translation>
    </message>
    <message>
        <source>Simulate surge</source>
        <translation>شبیه‌سازی ضربهٔ قوچ</translation>
    </message>
    <message>
        <source>Simulating the surge</source>
        <translation>شبیه‌سازی ضربهٔ قوچ</translation>
    </message>
    <message>
        <source>Since tanks turn the flows about, a pipe counts as fed from either end.</source>
        <translation>چون تانک‌ها جهت جریان را تغییر می‌دهند، تغذیهٔ هر لوله از هر دو سر آن پذیرفته می‌شود.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>اندازه</translation>
    </message>
    <message>
        <source>Size of the washout</source>
        <translation>قطر شیر تخلیه</translation>
    </message>
    <message>
        <source>Size pipes</source>
        <translation>تعیین قطر لوله‌ها</translation>
    </message>
    <message>
        <source>Sizes and works</source>
        <translation>قطرها و عملیات اجرایی</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>شیب</translation>
    </message>
    <message>
        <source>Slope (%)</source>
        <translation>شیب (درصد)</translation>
    </message>
    <message>
        <source>Slower pipes are reported. If empty: 0.3.</source>
        <translation>لوله‌های با سرعت کمتر گزارش می‌شوند. اگر خالی باشد: 0.3.</translation>
    </message>
    <message>
        <source>Small flow</source>
        <translation>دبی کم</translation>
    </message>
    <message>
        <source>Smaller</source>
        <translation>کوچک‌تر</translation>
    </message>
    <message>
        <source>Smaller steps are free.</source>
        <translation>اختلاف ترازهای کمتر رایگان است.</translation>
    </message>
    <message>
        <source>Smallest pressure margin (m)</source>
        <translation>کمترین حاشیهٔ فشار (متر)</translation>
    </message>
    <message>
        <source>Snap the ends together, allow a greater gap, or leave it out.</source>
        <translation>سر خطوط را به هم بچسبانید، فاصلهٔ مجاز را بیشتر کنید، یا آن را کنار بگذارید.</translation>
    </message>
    <message>
        <source>Snap the pipe to a manhole, add one, or give an elevation model.</source>
        <translation>لوله را به یک آدم‌رو بچسبانید، آدم‌رویی اضافه کنید، یا مدل رقومی ارتفاع بدهید.</translation>
    </message>
    <message>
        <source>Snapping tolerance</source>
        <translation>تلرانس اتصال</translation>
    </message>
    <message>
        <source>Some features must be corrected first.</source>
        <translation>نخست باید برخی عوارض اصلاح شوند.</translation>
    </message>
    <message>
        <source>Some invert levels are unknown, so no SWMM model is written.</source>
        <translation>بعضی از ترازهای کف نامعلوم است؛ پس مدل SWMM نوشته نشد.</translation>
    </message>
    <message>
        <source>Some nodes are not among the manholes, so the imported SWMM model cannot be used.</source>
        <translation>برخی گره‌ها در میان آدم‌روها نیستند، پس مدل واردشدهٔ SWMM به کار نمی‌آید.</translation>
    </message>
    <message>
        <source>Some prices are given, but none for the pipes.</source>
        <translation>بعضی از بهاها داده شده، ولی بهای لوله‌ها داده نشده است.</translation>
    </message>
    <message>
        <source>Sources to shut off too</source>
        <translation>منابعی که باید بسته شوند</translation>
    </message>
    <message>
        <source>Sources, each with the level of its water.</source>
        <translation>منابع، هر یک با تراز سطح آبش.</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>رعایت فاصله</translation>
    </message>
    <message>
        <source>Spared by the plan</source>
        <translation>حفظ‌شده از آلودگی با این برنامه</translation>
    </message>
    <message>
        <source>Speed of a crew</source>
        <translation>سرعت حرکت اکیپ</translation>
    </message>
    <message>
        <source>Splits the area by the weights</source>
        <translation>تقسیم مساحت به نسبت وزن‌ها</translation>
    </message>
    <message>
        <source>Spread of the contamination</source>
        <translation>گسترش آلودگی</translation>
    </message>
    <message>
        <source>Spread with the plan</source>
        <translation>گسترش آلودگی با برنامه</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>رزرو</translation>
    </message>
    <message>
        <source>Start of the event</source>
        <translation>آغاز رویداد</translation>
    </message>
    <message>
        <source>State</source>
        <translation>وضعیت</translation>
    </message>
    <message>
        <source>State it under Field units as {entry}, with one of: {units}.</source>
        <translation>آن را در «واحد فیلدها» به شکل {entry} با یکی از این‌ها مشخص کنید: {units}.</translation>
    </message>
    <message>
        <source>State their unit under Field units, as {entry}.</source>
        <translation>واحد آن‌ها را در «واحد فیلدها» به شکل {entry} بنویسید.</translation>
    </message>
    <message>
        <source>State: {state}.</source>
        <translation>حالت: {state}.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>وضعیت</translation>
    </message>
    <message>
        <source>Steady flow</source>
        <translation>جریان ماندگار</translation>
    </message>
    <message>
        <source>Step of invert levels</source>
        <translation>گام ترازهای کف</translation>
    </message>
    <message>
        <source>Still in the network at the end</source>
        <translation>مانده در شبکه در پایان</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>توقف</translation>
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
        <source>Stops, and keeps the best answer so far.</source>
        <translation>جستجو را متوقف می‌کند و بهترین جواب تا این لحظه را نگه می‌دارد.</translation>
    </message>
    <message>
        <source>Storeys</source>
        <translation>تعداد طبقات</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>معبر</translation>
    </message>
    <message>
        <source>Streets</source>
        <translation>معابر</translation>
    </message>
    <message>
        <source>Strength of the injection</source>
        <translation>شدت تزریق</translation>
    </message>
    <message>
        <source>Strength of the source</source>
        <translation>شدت تزریق آلودگی</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>سازه</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>مطالعه</translation>
    </message>
    <message>
        <source>Study file</source>
        <translation>فایل مطالعه</translation>
    </message>
    <message>
        <source>Such as 12:00. It wins over the sensors and the delay.</source>
        <translation>مانند 12:00. بر حسگرها و تأخیر اولویت دارد.</translation>
    </message>
    <message>
        <source>Such as 2026-03-21, for the temporal controller. Leave it empty for today.</source>
        <translation>مانند 1405/01/01، برای کنترلگر زمانی. برای امروز، آن را خالی بگذارید.</translation>
    </message>
    <message>
        <source>Such as EPSG:32639. Lengths are true metres in any.</source>
        <translation>مانند EPSG:32639. در هر سیستمی طول‌ها به متر واقعی‌اند.</translation>
    </message>
    <message>
        <source>Such as mutation=0.05. The manual's page on the papers lists them. Separate several with semicolons.</source>
        <translation>مانند mutation=0.05. فهرست آن‌ها در صفحهٔ مقالات راهنما آمده است. چند مورد را با نقطه‌ویرگول جدا کنید.</translation>
    </message>
    <message>
        <source>Such as tcp://127.0.0.1:8786, on a network that you trust. Leave it empty to use this computer.</source>
        <translation>مانند tcp://127.0.0.1:8786، در شبکه‌ای مورد اعتماد. برای استفاده از همین رایانه خالی بگذارید.</translation>
    </message>
    <message>
        <source>Such as water quality and energy prices.</source>
        <translation>مانند کیفیت آب و بهای انرژی.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>خلاصه</translation>
    </message>
    <message>
        <source>Summit</source>
        <translation>نقطهٔ مرتفع</translation>
    </message>
    <message>
        <source>Summits between the nodes: each pipe is taken to slope evenly.</source>
        <translation>نقاط مرتفع میان گره‌ها: شیب هر لوله یکنواخت فرض شده است.</translation>
    </message>
    <message>
        <source>Surge</source>
        <translation>ضربهٔ قوچ</translation>
    </message>
    <message>
        <source>Surge devices</source>
        <translation>تجهیزات ضربه‌گیر</translation>
    </message>
    <message>
        <source>Suspected source</source>
        <translation>منشأ احتمالی</translation>
    </message>
    <message>
        <source>Suspected sources</source>
        <translation>منشأهای احتمالی</translation>
    </message>
    <message>
        <source>Suspected sources, by node id</source>
        <translation>منشأهای احتمالی، با شناسهٔ گره</translation>
    </message>
    <message>
        <source>Swing: {range}</source>
        <translation>نوسان: {range}</translation>
    </message>
    <message>
        <source>Table of junctions</source>
        <translation>جدول گره‌ها</translation>
    </message>
    <message>
        <source>Table of pipes</source>
        <translation>جدول لوله‌ها</translation>
    </message>
    <message>
        <source>Tables that belong with this layer</source>
        <translation>جدول‌های همراه این لایه</translation>
    </message>
    <message>
        <source>Tabriz (stand-in profile)</source>
        <translation>تبریز (پروفیل فرضی)</translation>
    </message>
    <message>
        <source>Tabriz: surge in a pumping main (stand-in profile)</source>
        <translation>تبریز: ضربهٔ قوچ در خط انتقال (پروفیل فرضی)</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>برچسب (تگ)</translation>
    </message>
    <message>
        <source>Take the mean</source>
        <translation>میانگین</translation>
    </message>
    <message>
        <source>Take the worst case</source>
        <translation>بدترین حالت</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>تانک</translation>
    </message>
    <message>
        <source>Tanks</source>
        <translation>تانک‌ها</translation>
    </message>
    <message>
        <source>Tanks are taken as sources at their initial levels. Whether they refill is not checked.</source>
        <translation>تانک‌ها منبعی با تراز اولیهٔ خود فرض شدند. پر شدن دوبارهٔ آن‌ها بررسی نشد.</translation>
    </message>
    <message>
        <source>Tanks that are no longer filled</source>
        <translation>تانک‌هایی که دیگر پر نمی‌شوند</translation>
    </message>
    <message>
        <source>That grid is too fine for this network, so one of {step} mm is used.</source>
        <translation>این گام تراز برای این شبکه بیش از حد ریز است؛ گام {step} میلی‌متر به کار می‌رود.</translation>
    </message>
    <message>
        <source>That is for the worst source. The mean over the sources is {expected}.</source>
        <translation>این مقدار برای بدترین منشأ است. میانگین همهٔ منشأها {expected} است.</translation>
    </message>
    <message>
        <source>That is the mean over the sources. The worst of them, {node}, leaves {worst}.</source>
        <translation>این مقدار میانگین منشأهاست. برای بدترین آن‌ها، {node}، {worst} مصرف می‌شود.</translation>
    </message>
    <message>
        <source>The DEM does not cover all of it.</source>
        <translation>مدل رقومی ارتفاع همهٔ آن را نمی‌پوشاند.</translation>
    </message>
    <message>
        <source>The EPANET file is given with only some layers: {layers}.</source>
        <translation>فایل EPANET تنها با بخشی از لایه‌ها داده شده است: {layers}.</translation>
    </message>
    <message>
        <source>The EPANET model was written, and EPANET opens it.</source>
        <translation>مدل EPANET نوشته شد و EPANET آن را باز می‌کند.</translation>
    </message>
    <message>
        <source>The SWMM file has no nodes.</source>
        <translation>فایل SWMM هیچ گرهی ندارد.</translation>
    </message>
    <message>
        <source>The SWMM model has {what} here, which is not checked: {ids}.</source>
        <translation>مدل SWMM در اینجا {what} دارد که کنترل نشده است: {ids}.</translation>
    </message>
    <message>
        <source>The SWMM model is now in layers. To write it back unchanged, give them all to Export model.</source>
        <translation>مدل SWMM به لایه تبدیل شد. برای بازنویسی بی‌تغییر آن، همهٔ لایه‌ها را به «خروجی گرفتن از مدل» بدهید.</translation>
    </message>
    <message>
        <source>The SWMM model is written.</source>
        <translation>مدل SWMM نوشته شد.</translation>
    </message>
    <message>
        <source>The Z of these utilities is taken as the level of their top: {ids}.</source>
        <translation>مقدار Z این تأسیسات تراز تاج آن‌ها گرفته شد: {ids}.</translation>
    </message>
    <message>
        <source>The air valves open at once, and let air out only through {sizes} mm.</source>
        <translation>شیرهای هوا بی‌درنگ باز می‌شوند و هوا را فقط از روزنهٔ {sizes} میلی‌متری بیرون می‌دهند.</translation>
    </message>
    <message>
        <source>The archive saved {count} simulations.</source>
        <translation>آرشیو از {count} بار شبیه‌سازی جلوگیری کرد.</translation>
    </message>
    <message>
        <source>The atmosphere is that at the main's highest point: {head}.</source>
        <translation>فشار جو برابر مقدار آن در بلندترین نقطهٔ خط است: {head}.</translation>
    </message>
    <message>
        <source>The backwater from these outfalls is not checked: {ids}.</source>
        <translation>پس‌زدگی آب از این نقاط تخلیه کنترل نشده است: {ids}.</translation>
    </message>
    <message>
        <source>The best of the paper's twelve</source>
        <translation>بهترینِ دوازده توزیع مقاله</translation>
    </message>
    <message>
        <source>The bursts that leave least pressure at a consumer:</source>
        <translation>شکستگی‌هایی که کمترین فشار را برای مشترکان باقی می‌گذارند:</translation>
    </message>
    <message>
        <source>The catalogue gives the sizes, so the list of diameters is not used.</source>
        <translation>قطرها از فهرست بها خوانده شد؛ پس فهرست قطرها به کار نرفت.</translation>
    </message>
    <message>
        <source>The catalogue has no size “{value}”.</source>
        <translation>اندازهٔ «{value}» در فهرست بها نیست.</translation>
    </message>
    <message>
        <source>The catalogue lacks these pipes' sizes, so the next larger, or its largest, is priced:</source>
        <translation>قطر این لوله‌ها در فهرست بها نیست؛ بهای قطر بزرگ‌تر بعدی یا بزرگ‌ترین قطر فهرست به کار رفت:</translation>
    </message>
    <message>
        <source>The chamber runs out of water, or of its reserve.</source>
        <translation>آب مخزن هوای فشرده تمام می‌شود یا از ذخیرهٔ لازم کمتر می‌شود.</translation>
    </message>
    <message>
        <source>The chamber stands at junction {id}.</source>
        <translation>مخزن هوای فشرده در گره {id} قرار دارد.</translation>
    </message>
    <message>
        <source>The chamber stands at the pumps with {air:.3g}% air, and orifices of {outlet:.4g} mm out and {inlet:.4g} mm in.</source>
        <translation>مخزن هوای فشرده کنار پمپ‌هاست و {air:.3g} درصد هوا دارد؛ روزنهٔ خروج آن {outlet:.4g} و روزنهٔ ورود آن {inlet:.4g} میلی‌متر است.</translation>
    </message>
    <message>
        <source>The check covers the whole period of {hours:g} h.</source>
        <translation>کنترل، تمام دورهٔ {hours:g} ساعته را در بر می‌گیرد.</translation>
    </message>
    <message>
        <source>The check covers {hours:g} h: the period, run {count} times, each from the tanks' last levels.</source>
        <translation>کنترل {hours:g} ساعت را در بر می‌گیرد: دوره {count} بار، هر بار از ترازهای پایانی تانک‌ها، اجرا شده است.</translation>
    </message>
    <message>
        <source>The chosen design needs both the table of designs and the pipes.</source>
        <translation>برای طرح منتخب هم جدول طرح‌ها لازم است و هم لوله‌ها.</translation>
    </message>
    <message>
        <source>The chosen row</source>
        <translation>ردیف منتخب</translation>
    </message>
    <message>
        <source>The cluster at {address} failed: {reason}</source>
        <translation>خوشهٔ محاسباتی در نشانی {address} با خطا روبه‌رو شد: {reason}</translation>
    </message>
    <message>
        <source>The conduits' offsets are taken to be heights above the manholes' floors.</source>
        <translation>آفست مجراها، ارتفاع از کف آدم‌رو فرض شد.</translation>
    </message>
    <message>
        <source>The conduits' offsets are taken to be levels.</source>
        <translation>آفست مجراها، تراز فرض شد.</translation>
    </message>
    <message>
        <source>The coordinates are in feet, and stay so in the copies. Their lengths are in metres.</source>
        <translation>مختصات بر حسب فوت است و در نسخه‌های اصلاح‌شده نیز چنین می‌ماند. طول‌ها بر حسب متر است.</translation>
    </message>
    <message>
        <source>The cost does not count that: give a price of energy to weigh it.</source>
        <translation>این در هزینه منظور نشده است: برای احتساب آن، قیمت انرژی را وارد کنید.</translation>
    </message>
    <message>
        <source>The cost leaves out pipes whose diameter is not in the catalogue: {ids}.</source>
        <translation>لوله‌هایی که قطرشان در فهرست بها نیست در هزینه نیامده‌اند: {ids}.</translation>
    </message>
    <message>
        <source>The crews act before the event starts.</source>
        <translation>اکیپ‌ها پیش از آغاز رویداد اقدام می‌کنند.</translation>
    </message>
    <message>
        <source>The crews act before the first positive reading.</source>
        <translation>اکیپ‌ها پیش از نخستین قرائت مثبت اقدام می‌کنند.</translation>
    </message>
    <message>
        <source>The delivery tank keeps its level, and can feed the main.</source>
        <translation>تراز مخزن مقصد ثابت می‌ماند و این مخزن می‌تواند به خط آب برگرداند.</translation>
    </message>
    <message>
        <source>The demand checked is {demand}, as given, with no peak factor.</source>
        <translation>مصرف کنترل‌شده {demand} است، همان‌گونه که داده شده و بدون ضریب اوج.</translation>
    </message>
    <message>
        <source>The demand checked is {demand}, with a peak factor of {factor:g}.</source>
        <translation>مصرف کنترل‌شده {demand} است، با ضریب اوج {factor:g}.</translation>
    </message>
    <message>
        <source>The design rules give times for crews, but the number of crews is not given.</source>
        <translation>ضوابط طراحی زمان کار اکیپ‌ها را دارد، اما تعداد اکیپ‌ها داده نشده است.</translation>
    </message>
    <message>
        <source>The devices in place are kept at no cost. A new chamber would replace the old one.</source>
        <translation>تجهیزات موجود بدون هزینه حفظ می‌شوند. مخزن هوای تازه جای مخزن قبلی را می‌گیرد.</translation>
    </message>
    <message>
        <source>The devices, and the main by its margin to the limits.</source>
        <translation>تجهیزات، و خط انتقال بر حسب حاشیهٔ آن تا حدود مجاز.</translation>
    </message>
    <message>
        <source>The diameters that the pipes had would cost {cost}, and do not meet the limits.</source>
        <translation>هزینهٔ قطرهای پیشین لوله‌ها {cost} می‌شود و آن قطرها ضوابط را رعایت نمی‌کنند.</translation>
    </message>
    <message>
        <source>The diameters that the pipes had would cost {cost}, and meet the limits.</source>
        <translation>هزینهٔ قطرهای پیشین لوله‌ها {cost} می‌شود و آن قطرها ضوابط را رعایت می‌کنند.</translation>
    </message>
    <message>
        <source>The disk is full. Free 2 GB on the disk that holds {folder}, and try again.</source>
        <translation>دیسک پر است. روی دیسکی که {folder} در آن است 2 گیگابایت جا باز کنید و دوباره امتحان کنید.</translation>
    </message>
    <message>
        <source>The drawn length was taken.</source>
        <translation>طول ترسیمی به کار رفت.</translation>
    </message>
    <message>
        <source>The elevation model misses these pipes, so their cover is checked only at manholes: {ids}.</source>
        <translation>مدل رقومی ارتفاع این لوله‌ها را نمی‌پوشاند؛ پوشش خاک آن‌ها فقط در آدم‌روها کنترل شده است: {ids}.</translation>
    </message>
    <message>
        <source>The elevation model speaks against these nodes' levels, so they are taken as missing: {ids}.</source>
        <translation>تراز این گره‌ها با مدل رقومی ارتفاع نمی‌خواند، پس نامعلوم گرفته شد: {ids}.</translation>
    </message>
    <message>
        <source>The end was taken from the geometry.</source>
        <translation>این سر از روی هندسه تعیین شد.</translation>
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
        <translation>موتور محاسبه به پایتون 64 بیتی نسخهٔ {oldest} تا {newest} نیاز دارد و چنین پایتونی پیدا نشد.</translation>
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
        <source>The event is taken to have started no earlier than {time}. To look further back, count the readings' times from the day before.</source>
        <translation>فرض شد که رویداد زودتر از {time} آغاز نشده است. برای بررسی زمان‌های پیش‌تر، زمان قرائت‌ها را از روز قبل بشمارید.</translation>
    </message>
    <message>
        <source>The event starts after the last positive reading.</source>
        <translation>رویداد پس از آخرین قرائت مثبت آغاز می‌شود.</translation>
    </message>
    <message>
        <source>The faults are located in {file}.</source>
        <translation>محل ایرادها در {file} آمده است.</translation>
    </message>
    <message>
        <source>The field was kept. Empty it to take the drawn length.</source>
        <translation>مقدار فیلد حفظ شد. برای استفاده از طول ترسیمی، آن را خالی کنید.</translation>
    </message>
    <message>
        <source>The field was trusted. If the map is right, choose to ignore the from and to fields.</source>
        <translation>فیلد ملاک قرار گرفت. اگر نقشه درست است، نادیده‌گرفتن فیلدهای ابتدا و انتها را انتخاب کنید.</translation>
    </message>
    <message>
        <source>The first objective is usually cost. The second gets the rest of the weight.</source>
        <translation>هدف نخست معمولاً هزینه است. باقی وزن به هدف دوم می‌رسد.</translation>
    </message>
    <message>
        <source>The flow available there is mapped, but not judged.</source>
        <translation>دبی قابل برداشت در آنجا روی نقشه آمده، ولی کفایت آن کنترل نشده است.</translation>
    </message>
    <message>
        <source>The flow checked is {flow} at the outfalls.</source>
        <translation>دبی کنترل‌شده در نقاط تخلیه {flow} است.</translation>
    </message>
    <message>
        <source>The flow through {ids} is cut evenly, and any pumps keep running.</source>
        <translation>دبی {ids} به‌طور یکنواخت قطع می‌شود و پمپ‌ها، اگر باشند، روشن می‌مانند.</translation>
    </message>
    <message>
        <source>The flow unit of a Gusnet, QGISRed or SWMM project. As in EPANET, it also sets metres or feet.</source>
        <translation>واحد دبی پروژهٔ Gusnet، QGISRed یا SWMM. مانند EPANET، متر یا فوت بودن طول‌ها را هم تعیین می‌کند.</translation>
    </message>
    <message>
        <source>The flows of the given manholes and pipes are added to the streets' loads. See that none counts twice.</source>
        <translation>دبی آدم‌روها و لوله‌های داده‌شده به فاضلاب معابر افزوده می‌شود. دقت کنید که هیچ‌کدام دو بار به حساب نیاید.</translation>
    </message>
    <message>
        <source>The folder is temporary: what you draw will be lost when QGIS closes.</source>
        <translation>این پوشه موقت است: آنچه ترسیم کنید با بستن QGIS از دست می‌رود.</translation>
    </message>
    <message>
        <source>The force mains need lift stations here, which the cost leaves out: {ids}.</source>
        <translation>خطوط تحت فشار در این نقاط ایستگاه پمپاژ می‌خواهند که در هزینه نیامده است: {ids}.</translation>
    </message>
    <message>
        <source>The front goes on to a cost of {last}. Designs over {end} take no part in the compromise.</source>
        <translation>منحنی پارتو تا هزینهٔ {last} ادامه دارد. طرح‌های گران‌تر از {end} در یافتن جواب توافقی دخالتی ندارند.</translation>
    </message>
    <message>
        <source>The front has no plan of {asked} actions, so the work order has {count}.</source>
        <translation>منحنی پارتو برنامه‌ای با {asked} اقدام ندارد، پس دستور کار {count} اقدام دارد.</translation>
    </message>
    <message>
        <source>The front itself</source>
        <translation>خود منحنی پارتو</translation>
    </message>
    <message>
        <source>The greatest pressure that it may bear is not known.</source>
        <translation>حداکثر فشار مجاز آن معلوم نیست.</translation>
    </message>
    <message>
        <source>The high pressures of these pipes are not checked: {ids}. Give their pressure class, or set the greatest pressure.</source>
        <translation>فشارهای بالای این لوله‌ها کنترل نشده است: {ids}. کلاس فشار آن‌ها یا حداکثر فشار مجاز را وارد کنید.</translation>
    </message>
    <message>
        <source>The highest and lowest heads along the path from {start} to {end}.</source>
        <translation>بیشترین و کمترین هد در مسیر {start} تا {end}.</translation>
    </message>
    <message>
        <source>The highest and lowest heads at each point, in the worst of the grids and of the states that must hold.</source>
        <translation>بیشترین و کمترین هد در هر نقطه، در بدترینِ مش‌ها و حالت‌هایی که باید ایمن باشند.</translation>
    </message>
    <message>
        <source>The inertia is an estimate: {inertia:.3g} kg m2 a pump. The truth may be half or twice that; ask the maker.</source>
        <translation>ممان اینرسی برآوردی است: {inertia:.3g} کیلوگرم مترمربع برای هر پمپ. مقدار واقعی ممکن است نصف یا دو برابر آن باشد؛ از سازنده بپرسید.</translation>
    </message>
    <message>
        <source>The initial depth is not between the least and the greatest.</source>
        <translation>عمق اولیه بین حداقل و حداکثر عمق نیست.</translation>
    </message>
    <message>
        <source>The input cannot be used:</source>
        <translation>ورودی قابل استفاده نیست:</translation>
    </message>
    <message>
        <source>The invert that the sewer must reach. An outfall's own fixed_invert_m field wins over it.</source>
        <translation>تراز کفی که شبکه باید به آن برسد. فیلد fixed_invert_m هر نقطهٔ تخلیه بر آن مقدم است.</translation>
    </message>
    <message>
        <source>The later run costs {amount} less ({share}%).</source>
        <translation>هزینهٔ اجرای بعدی {amount} کمتر است ({share}٪).</translation>
    </message>
    <message>
        <source>The later run costs {amount} more ({share}%).</source>
        <translation>هزینهٔ اجرای بعدی {amount} بیشتر است ({share}٪).</translation>
    </message>
    <message>
        <source>The layers are ready to draw in. Leave ends and lengths empty to take them from the drawing.</source>
        <translation>لایه‌ها آمادهٔ ترسیم‌اند. ابتدا، انتها و طول را خالی بگذارید تا از روی ترسیم تعیین شوند.</translation>
    </message>
    <message>
        <source>The layers do not give SWMM these pipes' shapes, so it has them as circles: {ids}.</source>
        <translation>لایه‌ها شکل مقطع این لوله‌ها را به SWMM نمی‌دهند، پس در آن دایره‌ای‌اند: {ids}.</translation>
    </message>
    <message>
        <source>The layers give the network. The EPANET file gives only curves, patterns, controls and options.</source>
        <translation>شبکه از لایه‌ها خوانده می‌شود. از فایل EPANET تنها منحنی‌ها، الگوها، کنترل‌ها و گزینه‌ها گرفته می‌شود.</translation>
    </message>
    <message>
        <source>The least pressure is above the greatest at: {ids}.</source>
        <translation>در این گره‌ها حداقل فشار مجاز از حداکثر فشار مجاز بیشتر است: {ids}.</translation>
    </message>
    <message>
        <source>The least pressure is taken as {head}.</source>
        <translation>حداقل فشار مجاز {head} فرض شده است.</translation>
    </message>
    <message>
        <source>The least pressure is {first:.2f} m for one storey, and {further:.2f} m more for each further one.</source>
        <translation>حداقل فشار مجاز برای یک طبقه {first:.2f} متر است و برای هر طبقهٔ دیگر {further:.2f} متر به آن افزوده می‌شود.</translation>
    </message>
    <message>
        <source>The lengths seem to be in {unit}: this one is {stated:.6g}, for a line of {drawn:.1f} m.</source>
        <translation>به نظر می‌رسد طول‌ها بر حسب {unit} باشد: این یکی {stated:.6g} است و خط آن {drawn:.1f} متر.</translation>
    </message>
    <message>
        <source>The levels in {file} are taken to be in metres.</source>
        <translation>ترازهای {file} بر حسب متر فرض شد.</translation>
    </message>
    <message>
        <source>The likeliest source is {node} ({chance}), from about {time}. Sources that remain likely: {count}.</source>
        <translation>محتمل‌ترین منشأ {node} است ({chance})، از حدود {time}. تعداد منشأهایی که هنوز محتمل‌اند: {count}.</translation>
    </message>
    <message>
        <source>The limits must hold in every one of these states.</source>
        <translation>ضوابط باید در همهٔ این حالت‌ها رعایت شود.</translation>
    </message>
    <message>
        <source>The line ends too soon.</source>
        <translation>سطر ناقص است.</translation>
    </message>
    <message>
        <source>The lines form a ring.</source>
        <translation>خطوط یک حلقه می‌سازند.</translation>
    </message>
    <message>
        <source>The lines' Z is taken as the level of the pipe, not of the ground.</source>
        <translation>مقدار Z خطوط تراز لوله فرض شده است، نه تراز زمین.</translation>
    </message>
    <message>
        <source>The main branches where these lines meet: {ids}.</source>
        <translation>خط انتقال در محل برخورد این خطوط انشعاب دارد: {ids}.</translation>
    </message>
    <message>
        <source>The main is not safe.</source>
        <translation>خط انتقال ایمن نیست.</translation>
    </message>
    <message>
        <source>The main stays within its limits in all {states} states of service, on grids of {counts} reaches.</source>
        <translation>خط انتقال در همهٔ {states} حالت بهره‌برداری، در مش‌های {counts} بازه‌ای، در محدودهٔ مجاز می‌ماند.</translation>
    </message>
    <message>
        <source>The main stays within its limits, on grids of {counts} reaches.</source>
        <translation>فشار خط در مش‌های محاسباتی با {counts} بازه در حدود مجاز می‌ماند.</translation>
    </message>
    <message>
        <source>The material “{name}” is not known.</source>
        <translation>جنس «{name}» شناخته‌شده نیست.</translation>
    </message>
    <message>
        <source>The mirror's address cannot be read. It must begin with https:// or http://.</source>
        <translation>نشانی مخزن آینه خوانا نیست. نشانی باید با https یا http آغاز شود.</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>مدل</translation>
    </message>
    <message>
        <source>The model file needs EPANET 2.3. Version 2.2 refuses it, or gives other pressures.</source>
        <translation>فایل مدل به EPANET 2.3 نیاز دارد. نسخهٔ 2.2 آن را نمی‌پذیرد یا فشارهای دیگری می‌دهد.</translation>
    </message>
    <message>
        <source>The model has no coordinates, so it is drawn as a diagram.</source>
        <translation>مدل مختصات ندارد، پس به‌صورت شماتیک رسم شد.</translation>
    </message>
    <message>
        <source>The model has patterns but no duration, so it is run for {hours:g} h.</source>
        <translation>مدل الگو دارد اما مدت ندارد؛ بنابراین {hours:g} ساعت شبیه‌سازی شد.</translation>
    </message>
    <message>
        <source>The model is pressure-driven, but without shut-offs every demand is met in full.</source>
        <translation>مدل مبتنی بر فشار است، اما وقتی قطع آب مجاز نیست همهٔ مصارف کامل تأمین می‌شوند.</translation>
    </message>
    <message>
        <source>The model multiplies every demand by {factor:g}. A study does so only with the table of options.</source>
        <translation>مدل همهٔ مصارف را در {factor:g} ضرب می‌کند. مطالعه تنها با داشتن جدول گزینه‌ها چنین می‌کند.</translation>
    </message>
    <message>
        <source>The model was imported as layers, in metres and L/s.</source>
        <translation>مدل به‌صورت لایه و با واحدهای متر و لیتر بر ثانیه وارد شد.</translation>
    </message>
    <message>
        <source>The model was written with a peak factor of {factor:g}, which is kept.</source>
        <translation>مدل با ضریب اوج {factor:g} نوشته شده است و همان حفظ شد.</translation>
    </message>
    <message>
        <source>The model's coordinates look like degrees, and are taken to be in WGS 84.</source>
        <translation>مختصات مدل به درجه می‌ماند و در WGS 84 گرفته شد.</translation>
    </message>
    <message>
        <source>The model's own, or else Hazen-Williams</source>
        <translation>رابطهٔ خود مدل، وگرنه هیزن-ویلیامز</translation>
    </message>
    <message>
        <source>The model's roughness values are for the {formula} formula.</source>
        <translation>مقادیر زبری مدل برای رابطهٔ {formula} است.</translation>
    </message>
    <message>
        <source>The model's throttle valves are taken as its isolation valves: {ids}.</source>
        <translation>شیرهای کنترل گلویی مدل، شیرهای قطع و وصل آن در نظر گرفته شدند: {ids}.</translation>
    </message>
    <message>
        <source>The most that each hydrant gives, up to {most:g} L/s, before a pressure falls to its limit in a fire. Velocities do not bound it, nor do junctions that are under that limit even with no fire.</source>
        <translation>بیشترین دبی هر شیر آتش‌نشانی، تا سقف {most:g} لیتر بر ثانیه، پیش از آنکه فشار گرهی به حداقل مجاز هنگام آتش‌سوزی برسد. سرعت‌ها، و گره‌هایی که بدون آتش‌سوزی هم زیر این حد هستند، آن را محدود نمی‌کنند.</translation>
    </message>
    <message>
        <source>The network does not meet the limits.</source>
        <translation>ضوابط طراحی در شبکه رعایت نشده است.</translation>
    </message>
    <message>
        <source>The network has no junction called “{value}”.</source>
        <translation>شبکه گرهی به نام «{value}» ندارد.</translation>
    </message>
    <message>
        <source>The network has no node called “{name}”.</source>
        <translation>شبکه گرهی به نام «{name}» ندارد.</translation>
    </message>
    <message>
        <source>The network has no node that could serve them.</source>
        <translation>شبکه گرهی ندارد که به آن‌ها سرویس بدهد.</translation>
    </message>
    <message>
        <source>The network has no pipe called “{value}”.</source>
        <translation>شبکه لوله‌ای به نام «{value}» ندارد.</translation>
    </message>
    <message>
        <source>The network has no pump called “{name}”.</source>
        <translation>شبکه پمپی به نام «{name}» ندارد.</translation>
    </message>
    <message>
        <source>The network has no source.</source>
        <translation>شبکه منبعی ندارد.</translation>
    </message>
    <message>
        <source>The network has no time patterns, so demands are steady.</source>
        <translation>شبکه الگوی زمانی ندارد، پس مصارف ثابت‌اند.</translation>
    </message>
    <message>
        <source>The network has no valve or pipe called “{name}”.</source>
        <translation>شبکه شیر یا لوله‌ای به نام «{name}» ندارد.</translation>
    </message>
    <message>
        <source>The network is being sent to the scheduler at {address}.</source>
        <translation>شبکه به زمان‌بند در نشانی {address} فرستاده می‌شود.</translation>
    </message>
    <message>
        <source>The network is joined up, and nothing is left to correct.</source>
        <translation>شبکه یکپارچه شد و چیزی برای اصلاح نمانده است.</translation>
    </message>
    <message>
        <source>The network is not ready. Problems that you must correct: {count}.</source>
        <translation>شبکه آماده نیست. تعداد مشکلاتی که باید اصلاح کنید: {count}.</translation>
    </message>
    <message>
        <source>The network is not safe.</source>
        <translation>شبکه ایمن نیست.</translation>
    </message>
    <message>
        <source>The network is ready, in {count} separate parts.</source>
        <translation>شبکه آماده است و {count} بخش جدا دارد.</translation>
    </message>
    <message>
        <source>The network meets the limits on levels, slopes and sizes. Without flows, no others were checked.</source>
        <translation>ضوابط تراز، شیب و قطر در شبکه رعایت شده است. چون دبی داده نشده، ضابطهٔ دیگری کنترل نشد.</translation>
    </message>
    <message>
        <source>The network meets the limits, as checked by EPANET.</source>
        <translation>بر پایهٔ کنترل EPANET، ضوابط طراحی در شبکه رعایت شده است.</translation>
    </message>
    <message>
        <source>The network meets the limits.</source>
        <translation>ضوابط طراحی در شبکه رعایت شده است.</translation>
    </message>
    <message>
        <source>The network stays within its limits in a surge from {ids}, at the demands of the model's start.</source>
        <translation>شبکه در ضربهٔ قوچ ناشی از {ids}، با مصارف لحظهٔ آغاز مدل، در محدودهٔ مجاز می‌ماند.</translation>
    </message>
    <message>
        <source>The new pipes are to be those in the table of pipes, but no table is given.</source>
        <translation>لوله‌های جدید باید همان لوله‌های جدول لوله‌ها باشند، اما جدولی داده نشده است.</translation>
    </message>
    <message>
        <source>The night factor is not used, since the model's own patterns include the night.</source>
        <translation>ضریب شب به کار نرفت، زیرا الگوهای خود مدل شب را در بر دارند.</translation>
    </message>
    <message>
        <source>The node to trace, {id}, is not in the layers.</source>
        <translation>گره ردیابی، {id}، در لایه‌ها نیست.</translation>
    </message>
    <message>
        <source>The nodes already had flows of their own, and the customers' were added to them.</source>
        <translation>گره‌ها از پیش دبی داشتند و مصرف مشترکان به آن افزوده شد.</translation>
    </message>
    <message>
        <source>The other states are run on the coarsest grid alone.</source>
        <translation>حالت‌های دیگر تنها در درشت‌ترین مش شبیه‌سازی شده‌اند.</translation>
    </message>
    <message>
        <source>The packages could not be downloaded: {reason}</source>
        <translation>بسته‌ها دریافت نشدند: {reason}</translation>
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
        <source>The path has no pipe in it.</source>
        <translation>مسیر هیچ لوله‌ای ندارد.</translation>
    </message>
    <message>
        <source>The peak factor multiplies the demands of the whole period, on top of their patterns.</source>
        <translation>ضریب اوج، افزون بر الگوها، در مصرف تمام دوره ضرب می‌شود.</translation>
    </message>
    <message>
        <source>The period is lengthened to {hours:g} h, so that it can be repeated.</source>
        <translation>دوره به {hours:g} ساعت افزایش یافت تا تکرارپذیر باشد.</translation>
    </message>
    <message>
        <source>The pipe cannot run full there. End the main at that summit, or check the flow and the levels.</source>
        <translation>لوله در آنجا نمی‌تواند پر کار کند. خط را در همان نقطهٔ مرتفع تمام کنید، یا دبی و ترازها را بررسی کنید.</translation>
    </message>
    <message>
        <source>The pipe lies at this level less the cover.</source>
        <translation>تراز لوله برابر این تراز منهای پوشش خاک است.</translation>
    </message>
    <message>
        <source>The pipe lies {cover:g} m below the DEM.</source>
        <translation>لوله {cover:g} متر پایین‌تر از مدل رقومی ارتفاع قرار دارد.</translation>
    </message>
    <message>
        <source>The pipe was split there.</source>
        <translation>لوله در آن نقطه تقسیم شد.</translation>
    </message>
    <message>
        <source>The pipe was split there. Check that they really are connected.</source>
        <translation>لوله در آن نقطه تقسیم شد. بررسی کنید که واقعاً به هم وصل باشند.</translation>
    </message>
    <message>
        <source>The pipes by their margin to the limits, and the junctions by their swing.</source>
        <translation>لوله‌ها بر حسب حاشیه تا حدود مجاز، و گره‌ها بر حسب دامنهٔ نوسان فشار.</translation>
    </message>
    <message>
        <source>The pipes came with these tables, which were not given, so what they hold is not checked: {ids}.</source>
        <translation>این جدول‌ها همراه لوله‌ها بوده‌اند اما داده نشده‌اند، پس محتوای آن‌ها کنترل نشده است: {ids}.</translation>
    </message>
    <message>
        <source>The pipes have no field manning_n, so it is {n:g}.</source>
        <translation>لوله‌ها فیلد manning_n ندارند؛ پس مقدار آن {n:g} فرض شد.</translation>
    </message>
    <message>
        <source>The pipes' own flows are used, and the manholes' inflows only to check them.</source>
        <translation>دبی خود لوله‌ها به کار رفت و ورودی آدم‌روها تنها برای کنترل آن.</translation>
    </message>
    <message>
        <source>The pipes' roughness is taken as Manning's n.</source>
        <translation>زبری لوله‌ها ضریب مانینگ گرفته شد.</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>برنامه</translation>
    </message>
    <message>
        <source>The plan holds contaminant back rather than removing it: {mass} more is still in the network at {time}. Flush it out before the valves are reopened.</source>
        <translation>این برنامه آلاینده را به‌جای تخلیه، در شبکه محبوس می‌کند: در ساعت {time} هنوز {mass} بیشتر در شبکه مانده است. پیش از باز کردن دوبارهٔ شیرها، شبکه را شستشو دهید.</translation>
    </message>
    <message>
        <source>The plan is for the {count} sources that hold 99% of the probability, each with the given strength.</source>
        <translation>برنامه برای {count} منشأیی است که 99٪ احتمال را در بر دارند، هر یک با شدت داده‌شده.</translation>
    </message>
    <message>
        <source>The plan spares the yellow area. Warn it too, until the actions are done and its samples are clean. Junctions with consumers: {count}. It takes in all or part of: {places}.</source>
        <translation>با این برنامه آلودگی به محدودهٔ زرد نمی‌رسد. تا پایان اقدامات و پاک بودن نمونه‌ها، به ساکنان آن هم هشدار دهید. تعداد گره‌های دارای مشترک: {count}. همه یا بخشی از این‌ها در محدوده است: {places}.</translation>
    </message>
    <message>
        <source>The playbook has {count} work orders, each checked by EPANET.</source>
        <translation>دفترچهٔ آمادگی {count} دستور کار دارد که هر یک با EPANET کنترل شده است.</translation>
    </message>
    <message>
        <source>The points of its curve are not in rising order.</source>
        <translation>نقاط منحنی آن به ترتیب صعودی نیستند.</translation>
    </message>
    <message>
        <source>The pressure benefit needs a least pressure above zero.</source>
        <translation>شاخص فشار به حداقل فشاری بزرگ‌تر از صفر نیاز دارد.</translation>
    </message>
    <message>
        <source>The pressure falls below zero at these junctions, so the flows there cannot be trusted: {ids}.</source>
        <translation>فشار در این گره‌ها منفی می‌شود، پس دبی‌های آنجا قابل اعتماد نیست: {ids}.</translation>
    </message>
    <message>
        <source>The pressure falls to {pressure} at chainage {chainage}, below the limit of {limit}.</source>
        <translation>فشار در کیلومتراژ {chainage} به {pressure} می‌رسد که از حد مجاز {limit} کمتر است.</translation>
    </message>
    <message>
        <source>The pressure falls to {pressure} at these intakes, or where a negative limit was given: {ids}.</source>
        <translation>فشار در این آبگیرها، یا جایی که حد منفی داده شده، تا {pressure} پایین می‌آید: {ids}.</translation>
    </message>
    <message>
        <source>The pressure rises to {pressure} at chainage {chainage}, above the limit of {limit}.</source>
        <translation>فشار در کیلومتراژ {chainage} به {pressure} می‌رسد که از حد مجاز {limit} بیشتر است.</translation>
    </message>
    <message>
        <source>The pressures are not known for these segments, which are ranked only by who is cut off: {ids}.</source>
        <translation>فشارها برای این نواحی معلوم نیست و رتبهٔ آن‌ها فقط بر پایهٔ قطع آب است: {ids}.</translation>
    </message>
    <message>
        <source>The price of energy that you gave takes the place of the model's own tariffs.</source>
        <translation>قیمتی که برای انرژی داده‌اید جای تعرفه‌های خود مدل را می‌گیرد.</translation>
    </message>
    <message>
        <source>The price of {what} falls as depth grows, as at {diameter:g} mm and {depth:.2f} m.</source>
        <translation>بهای {what} با افزایش عمق کم می‌شود، مثلاً در قطر {diameter:g} میلی‌متر و عمق {depth:.2f} متر.</translation>
    </message>
    <message>
        <source>The price of {what} falls as diameter grows, as at {diameter:g} mm and {depth:.2f} m.</source>
        <translation>بهای {what} با افزایش قطر کم می‌شود، مثلاً در قطر {diameter:g} میلی‌متر و عمق {depth:.2f} متر.</translation>
    </message>
    <message>
        <source>The prices are stand-ins, in no currency. Enter your own.</source>
        <translation>قیمت‌ها فرضی و بدون واحد پول است. قیمت‌های خود را وارد کنید.</translation>
    </message>
    <message>
        <source>The profile is a stand-in, not the true one. Results on it neither confirm nor beat the published ones.</source>
        <translation>این پروفیل فرضی است و پروفیل واقعی نیست. نتایج آن نه نتایج مقاله را تأیید می‌کند و نه نشانهٔ برتری بر آن‌هاست.</translation>
    </message>
    <message>
        <source>The pump has neither a curve nor a power.</source>
        <translation>پمپ نه منحنی دارد و نه توان.</translation>
    </message>
    <message>
        <source>The pump head is taken as what the lift and the friction need: {head}.</source>
        <translation>هد پمپ برابر نیاز اختلاف تراز و اصطکاک فرض شده است: {head}.</translation>
    </message>
    <message>
        <source>The pump head puts the delivery level {height} above the pipe's end. If the water leaves lower, give that level: the low pressures depend on it.</source>
        <translation>با این هد پمپ، تراز آب مقصد {height} بالاتر از انتهای لوله می‌شود. اگر آب پایین‌تر تخلیه می‌شود، آن تراز را وارد کنید؛ فشارهای کم به آن بستگی دارند.</translation>
    </message>
    <message>
        <source>The pump's head does not fall as its flow rises.</source>
        <translation>هد پمپ با افزایش دبی کم نمی‌شود.</translation>
    </message>
    <message>
        <source>The pumps follow a typical curve, with {ratio:.2f} times the duty head at no flow. Their check valves close as the flow stops, with no slam.</source>
        <translation>منحنی پمپ‌ها متعارف فرض شده و هد آن‌ها در دبی صفر {ratio:.2f} برابر هد نقطهٔ کار است. شیرهای یک‌طرفه با توقف جریان و بدون کوبش بسته می‌شوند.</translation>
    </message>
    <message>
        <source>The pumps give {head}, but the lift and the friction need {needed}.</source>
        <translation>هد پمپ‌ها {head} است، ولی اختلاف تراز و اصطکاک به {needed} نیاز دارند.</translation>
    </message>
    <message>
        <source>The pumps give {surplus} more than the main needs. It is taken as lost in the station.</source>
        <translation>هد پمپ‌ها {surplus} بیش از نیاز خط است. این مقدار افت درون ایستگاه فرض شده است.</translation>
    </message>
    <message>
        <source>The pumps have a bypass</source>
        <translation>پمپ‌ها کنارگذر (بای‌پس) دارند</translation>
    </message>
    <message>
        <source>The pumps keep running while the valve closes.</source>
        <translation>پمپ‌ها هنگام بسته شدن شیر روشن می‌مانند.</translation>
    </message>
    <message>
        <source>The pumps trip</source>
        <translation>قطع ناگهانی پمپ‌ها</translation>
    </message>
    <message>
        <source>The pumps trip, and then restart</source>
        <translation>قطع ناگهانی پمپ‌ها و سپس راه‌اندازی دوباره</translation>
    </message>
    <message>
        <source>The pumps' efficiency is taken as {efficiency:g}.</source>
        <translation>بازده پمپ‌ها {efficiency:g} فرض شده است.</translation>
    </message>
    <message>
        <source>The pumps' energy is that of the demand with no peak factor, all day long.</source>
        <translation>انرژی پمپ‌ها برای مصرفِ بدون ضریب اوج و در تمام شبانه‌روز حساب شده است.</translation>
    </message>
    <message>
        <source>The pumps' speed is taken as {rpm:g} rpm.</source>
        <translation>دور پمپ‌ها {rpm:g} دور در دقیقه فرض شده است.</translation>
    </message>
    <message>
        <source>The pumps' suction: their NPSH, and their turning backwards if a check valve fails.</source>
        <translation>مکش پمپ‌ها: NPSH آن‌ها، و چرخش معکوس در صورت خرابی شیر یک‌طرفه.</translation>
    </message>
    <message>
        <source>The readings best fit a source about {factor:g} times the given strength.</source>
        <translation>قرائت‌ها با منشأیی به شدت حدود {factor:g} برابر مقدار داده‌شده سازگارترند.</translation>
    </message>
    <message>
        <source>The readings do not single out one source. Take more samples, and run this again.</source>
        <translation>قرائت‌ها یک منشأ یگانه را مشخص نمی‌کنند. نمونه‌های بیشتری بگیرید و دوباره اجرا کنید.</translation>
    </message>
    <message>
        <source>The report lists the {count} exceptions.</source>
        <translation>{count} مورد استثنا در گزارش آمده است.</translation>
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
        <source>The roughness values are for the {formula} formula. Choose it in each study, or give the study the table of options.</source>
        <translation>مقادیر زبری برای رابطهٔ {formula} است. در هر مطالعه این رابطه را انتخاب کنید یا جدول گزینه‌ها را به آن بدهید.</translation>
    </message>
    <message>
        <source>The rule has no action.</source>
        <translation>این قاعده هیچ اقدامی ندارد.</translation>
    </message>
    <message>
        <source>The run was stopped with {done} of {count} pieces finished.</source>
        <translation>اجرا پس از پایان {done} بخش از {count} بخش متوقف شد.</translation>
    </message>
    <message>
        <source>The search goes on in EPANET itself, which is slower, to follow the controls and valves.</source>
        <translation>برای دنبال کردن کنترل‌ها و شیرها، جستجو در خود EPANET ادامه می‌یابد که کندتر است.</translation>
    </message>
    <message>
        <source>The search made {count} evaluations in {seconds} s.</source>
        <translation>جستجو {count} ارزیابی را در {seconds} ثانیه انجام داد.</translation>
    </message>
    <message>
        <source>The search takes every tank as fully mixed. The reported figures use the model's own mixing.</source>
        <translation>جستجو اختلاط همهٔ تانک‌ها را کامل می‌گیرد. ارقام گزارش‌شده با اختلاط خود مدل محاسبه شده‌اند.</translation>
    </message>
    <message>
        <source>The search was stopped early. This is the best answer that it had found.</source>
        <translation>جستجو زودتر از موعد متوقف شد. این بهترین جوابی است که تا آن لحظه یافته بود.</translation>
    </message>
    <message>
        <source>The search was too short to tell what these rules cost.</source>
        <translation>جستجو کوتاه‌تر از آن بود که هزینهٔ این ضوابط را نشان دهد.</translation>
    </message>
    <message>
        <source>The sewer has no geometry, so its crossings cannot be found.</source>
        <translation>شبکهٔ فاضلاب هندسه ندارد، پس تقاطع‌های آن را نمی‌توان یافت.</translation>
    </message>
    <message>
        <source>The sewer is designed to discharge freely, at or above the water level at its outfall.</source>
        <translation>فاضلابرو برای تخلیهٔ آزاد، هم‌تراز یا بالاتر از سطح آب نقطهٔ تخلیه، طراحی می‌شود.</translation>
    </message>
    <message>
        <source>The sewer must arrive at or above the invert levels of these outfalls: {ids}.</source>
        <translation>فاضلابرو باید هم‌تراز یا بالاتر از تراز کف این نقاط تخلیه برسد: {ids}.</translation>
    </message>
    <message>
        <source>The sewer passes over these utilities. For any that carries drinking water, set sewer_below to 1:</source>
        <translation>فاضلابرو از بالای این تأسیسات می‌گذرد. برای هر کدام که آب شرب دارد، sewer_below را 1 بگذارید:</translation>
    </message>
    <message>
        <source>The simulation does not account for all its water, so it cannot be trusted.</source>
        <translation>بیلان آب شبیه‌سازی برقرار نیست، پس قابل اعتماد نیست.</translation>
    </message>
    <message>
        <source>The simulation ends 24 hours after the event starts.</source>
        <translation>شبیه‌سازی 24 ساعت پس از آغاز رویداد پایان می‌یابد.</translation>
    </message>
    <message>
        <source>The simulation ends 24 hours after the last reading.</source>
        <translation>شبیه‌سازی 24 ساعت پس از آخرین قرائت پایان می‌یابد.</translation>
    </message>
    <message>
        <source>The simulation ends before the crews act.</source>
        <translation>شبیه‌سازی پیش از اقدام اکیپ‌ها پایان می‌یابد.</translation>
    </message>
    <message>
        <source>The simulation ends before the event starts.</source>
        <translation>شبیه‌سازی پیش از آغاز رویداد پایان می‌یابد.</translation>
    </message>
    <message>
        <source>The simulation ends before the last reading.</source>
        <translation>شبیه‌سازی پیش از آخرین قرائت پایان می‌یابد.</translation>
    </message>
    <message>
        <source>The simulation has too many time steps for a network of this size.</source>
        <translation>تعداد گام‌های زمانی شبیه‌سازی برای شبکه‌ای به این بزرگی بیش از حد است.</translation>
    </message>
    <message>
        <source>The sizes allowed in each design group.</source>
        <translation>قطرهای مجاز در هر گروه طراحی.</translation>
    </message>
    <message>
        <source>The sizes on offer are {sizes} mm.</source>
        <translation>قطرهای قابل انتخاب {sizes} میلی‌متر است.</translation>
    </message>
    <message>
        <source>The sizes on offer cannot be used.</source>
        <translation>قطرهای داده‌شده قابل استفاده نیست.</translation>
    </message>
    <message>
        <source>The sizes to choose from, when there is no catalogue.</source>
        <translation>قطرهای قابل انتخاب، وقتی فهرست بها داده نشده است.</translation>
    </message>
    <message>
        <source>The slam of a check valve that shuts after the flow has reversed.</source>
        <translation>ضربهٔ بسته شدن شیر یک‌طرفه‌ای که پس از برگشت جریان بسته می‌شود.</translation>
    </message>
    <message>
        <source>The slam of an air valve's float, and air that travels along the pipe.</source>
        <translation>ضربهٔ بسته شدن شناور شیر هوا، و حرکت هوا در طول لوله.</translation>
    </message>
    <message>
        <source>The solvers are ready.</source>
        <translation>حل‌کننده‌ها آماده‌اند.</translation>
    </message>
    <message>
        <source>The source is not known, so one hydrant may discharge more than is shown.</source>
        <translation>منشأ معلوم نیست، پس خروجی یک شیر آتش‌نشانی ممکن است از مقدار نوشته‌شده بیشتر باشد.</translation>
    </message>
    <message>
        <source>The source releases {strength:g} kg/s whenever water flows out of its node.</source>
        <translation>هرگاه آب از گره منشأ خارج شود، {strength:g} کیلوگرم بر ثانیه آلاینده وارد آن می‌شود.</translation>
    </message>
    <message>
        <source>The stand-in prices are: {formulas}.</source>
        <translation>بهای فرضی چنین است: {formulas}.</translation>
    </message>
    <message>
        <source>The star marks the recommended point. Click any point to see it on the map.</source>
        <translation>ستاره نقطهٔ پیشنهادی را نشان می‌دهد. روی هر نقطه کلیک کنید تا آن را روی نقشه ببینید.</translation>
    </message>
    <message>
        <source>The status of these valves holds them open, so their setting is not used: {ids}.</source>
        <translation>وضعیت این شیرها آن‌ها را باز نگه می‌دارد، پس مقدار تنظیمشان به کار نمی‌رود: {ids}.</translation>
    </message>
    <message>
        <source>The surge had not settled when the simulation ended, so worse may follow.</source>
        <translation>ضربه تا پایان شبیه‌سازی میرا نشده بود، پس ممکن است وضع بدتری در پی باشد.</translation>
    </message>
    <message>
        <source>The surge starts from EPANET's first steady state. Demands follow the root of the pressure.</source>
        <translation>ضربهٔ قوچ از نخستین حالت ماندگار EPANET آغاز می‌شود. مصارف با جذر فشار تغییر می‌کند.</translation>
    </message>
    <message>
        <source>The suspected source “{value}” is not a node of the network.</source>
        <translation>منشأ احتمالی «{value}» از گره‌های شبکه نیست.</translation>
    </message>
    <message>
        <source>The table is laid along the line in the direction in which the line's own levels fit it.</source>
        <translation>جدول در جهتی روی خط قرار گرفت که با ترازهای خود خط می‌خواند.</translation>
    </message>
    <message>
        <source>The table of consumers affected holds only the worst {count} segments.</source>
        <translation>جدول مشترکان متأثر فقط {count} ناحیهٔ بحرانی‌تر را در بر دارد.</translation>
    </message>
    <message>
        <source>The table of other SWMM data is not given, so only the pipes and their design flows are written.</source>
        <translation>جدول «سایر داده‌های SWMM» داده نشده است؛ پس فقط لوله‌ها و دبی طراحی آن‌ها نوشته شد.</translation>
    </message>
    <message>
        <source>The table {name} beside the pipes in {file} is used.</source>
        <translation>جدول {name} که در {file} کنار لوله‌هاست به کار رفت.</translation>
    </message>
    <message>
        <source>The tightest limit is “{limit}” at {place}, with a margin of {spare}, or {percent} of the room that steady flow leaves. State: {state}.</source>
        <translation>بحرانی‌ترین ضابطه «{limit}» در {place} است، با حاشیهٔ {spare}، یعنی {percent} از فاصلهٔ جریان ماندگار تا حد مجاز. حالت: {state}.</translation>
    </message>
    <message>
        <source>The time in which the flow is cut, evenly. Most valves do that in the last part of their stroke.</source>
        <translation>مدتی که در آن جریان به‌طور یکنواخت قطع می‌شود. بیشتر شیرها جریان را در بخش پایانی حرکت خود قطع می‌کنند.</translation>
    </message>
    <message>
        <source>The time series in {file} was taken into the model.</source>
        <translation>سری زمانی فایل {file} در مدل گنجانده شد.</translation>
    </message>
    <message>
        <source>The time slider shows the network every {hours:.3g} h.</source>
        <translation>نوار زمان، شبکه را هر {hours:.3g} ساعت یک بار نشان می‌دهد.</translation>
    </message>
    <message>
        <source>The trunk is drawn first, and then its branches.</source>
        <translation>نخست خط اصلی و سپس شاخه‌های آن ترسیم می‌شود.</translation>
    </message>
    <message>
        <source>The two cost the same.</source>
        <translation>هزینهٔ هر دو برابر است.</translation>
    </message>
    <message>
        <source>The value is missing.</source>
        <translation>مقدار وارد نشده است.</translation>
    </message>
    <message>
        <source>The verdict holds for devices with exactly these orifices and this much air. Specify them.</source>
        <translation>این نتیجه برای تجهیزاتی با همین روزنه‌ها و همین مقدار هوا برقرار است. آن‌ها را در مشخصات فنی قید کنید.</translation>
    </message>
    <message>
        <source>The wall is thicker than half the bore.</source>
        <translation>ضخامت جداره از نصف قطر داخلی بیشتر است.</translation>
    </message>
    <message>
        <source>The water at suction is level with the main's start: {level}.</source>
        <translation>آب در مکش هم‌تراز ابتدای خط فرض شده است: {level}.</translation>
    </message>
    <message>
        <source>The water boils above the least pressure, so the limit is {head}.</source>
        <translation>فشار بخار آب از حداقل فشار مجاز بیشتر است، پس حد مجاز {head} در نظر گرفته شد.</translation>
    </message>
    <message>
        <source>The water column separates at chainage {chainage}.</source>
        <translation>ستون آب در کیلومتراژ {chainage} جدا می‌شود.</translation>
    </message>
    <message>
        <source>The water column separates at: {places}.</source>
        <translation>ستون آب در این نقاط جدا می‌شود: {places}.</translation>
    </message>
    <message>
        <source>The water enters at the end whose level is {level}.</source>
        <translation>آب از سری وارد می‌شود که تراز آن {level} است.</translation>
    </message>
    <message>
        <source>The water enters, and the chainage starts, where the line starts.</source>
        <translation>ورود آب و آغاز کیلومتراژ در ابتدای خط ترسیم‌شده است.</translation>
    </message>
    <message>
        <source>The water is at 20 °C, and boils at a pressure of {head}.</source>
        <translation>دمای آب 20 درجهٔ سلسیوس و فشار بخار آن {head} است.</translation>
    </message>
    <message>
        <source>The water is taken to flow against the line's direction. If not, set where it enters.</source>
        <translation>جریان آب خلاف جهت ترسیم خط فرض شده است. اگر چنین نیست، محل ورود آب را تعیین کنید.</translation>
    </message>
    <message>
        <source>The water level at delivery is taken as {level}.</source>
        <translation>تراز آب در مقصد {level} فرض شده است.</translation>
    </message>
    <message>
        <source>The water of the consumers that it reaches is not safe to drink.</source>
        <translation>آب مشترکانی که آلودگی به آن‌ها می‌رسد قابل شرب نیست.</translation>
    </message>
    <message>
        <source>The water of these reservoirs stands at their elevation: {ids}.</source>
        <translation>سطح آب این مخازن برابر تراز آن‌ها گرفته شد: {ids}.</translation>
    </message>
    <message>
        <source>The water quality step is {step} s, so that it divides the model's own steps.</source>
        <translation>گام کیفیت آب {step} ثانیه است تا گام‌های خود مدل بر آن بخش‌پذیر باشند.</translation>
    </message>
    <message>
        <source>The water would move at {velocity}.</source>
        <translation>سرعت آب به {velocity} می‌رسد.</translation>
    </message>
    <message>
        <source>The wave speed is not known.</source>
        <translation>سرعت موج معلوم نیست.</translation>
    </message>
    <message>
        <source>The wave speed of these pipes is not known, and is taken as {speed}: {ids}. Give their material, or set the wave speed.</source>
        <translation>سرعت موج این لوله‌ها معلوم نیست و {speed} در نظر گرفته شد: {ids}. جنس آن‌ها یا سرعت موج را وارد کنید.</translation>
    </message>
    <message>
        <source>The work order has the fewest actions that give 99% of the greatest benefit.</source>
        <translation>دستور کار کمترین تعداد اقدامی را دارد که به 99٪ بیشترین کاهش آلودگی می‌رسد.</translation>
    </message>
    <message>
        <source>The worst is at {place}, where “{limit}” is missed by {amount}.</source>
        <translation>بدترین مورد در {place} است که {amount} از «{limit}» تخطی دارد.</translation>
    </message>
    <message>
        <source>The worst segments</source>
        <translation>بحرانی‌ترین نواحی قطع</translation>
    </message>
    <message>
        <source>Their ids, with semicolons between. A true value in the field called broken does the same.</source>
        <translation>شناسه‌های آن‌ها، جداشده با نقطه‌ویرگول. مقدار «بله» در فیلد broken هم همین کار را می‌کند.</translation>
    </message>
    <message>
        <source>There are no sensors, and none are to be placed.</source>
        <translation>حسگری وجود ندارد و قرار نیست حسگری هم جانمایی شود.</translation>
    </message>
    <message>
        <source>There are no valves or hydrants to plan with.</source>
        <translation>هیچ شیر یا شیر آتش‌نشانی برای برنامه‌ریزی وجود ندارد.</translation>
    </message>
    <message>
        <source>There are {count} more faults.</source>
        <translation>{count} ایراد دیگر هم هست.</translation>
    </message>
    <message>
        <source>There is already a chamber.</source>
        <translation>مخزن هوای دیگری هم وارد شده است.</translation>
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
        <source>These air valves cost more than a larger one, and are left out: {sizes}.</source>
        <translation>این شیرهای هوا از یک قطر بزرگ‌تر گران‌ترند و کنار گذاشته شدند: {sizes}.</translation>
    </message>
    <message>
        <source>These are designed as single circular gravity pipes, whatever they are now: {ids}.</source>
        <translation>این‌ها، هر چه اکنون باشند، به‌صورت یک لولهٔ دایره‌ای ثقلی طراحی می‌شوند: {ids}.</translation>
    </message>
    <message>
        <source>These are force mains, so the limits of gravity flow are not applied to them: {ids}.</source>
        <translation>این‌ها خط تحت فشارند، پس ضوابط جریان ثقلی بر آن‌ها اعمال نشد: {ids}.</translation>
    </message>
    <message>
        <source>These are the best plans that the search found. They are not proven optimal.</source>
        <translation>این‌ها بهترین برنامه‌هایی‌اند که جستجو یافت. بهینه بودن آن‌ها اثبات نشده است.</translation>
    </message>
    <message>
        <source>These are the worst. The report and the layers have more.</source>
        <translation>این‌ها بدترین مواردند. موارد بیشتر در گزارش و لایه‌ها آمده است.</translation>
    </message>
    <message>
        <source>These cannot all hold</source>
        <translation>ضوابطی که هم‌زمان قابل رعایت نیستند</translation>
    </message>
    <message>
        <source>These check valves are modelled as reducing valves that never reduce: {ids}.</source>
        <translation>این شیرهای یک‌طرفه به‌صورت فشارشکنی مدل شده‌اند که هرگز فشار را کم نمی‌کند: {ids}.</translation>
    </message>
    <message>
        <source>These conduits are carried, but only single circular pipes can be designed: {ids}.</source>
        <translation>این مجراها منتقل می‌شوند، اما تنها لولهٔ دایره‌ای تکی را می‌توان طراحی کرد: {ids}.</translation>
    </message>
    <message>
        <source>These devices are not tried, as they cannot matter or would cut someone off: {ids}.</source>
        <translation>این شیرها آزموده نمی‌شوند، چون اثری ندارند یا آب مصرف‌کننده‌ای را قطع می‌کنند: {ids}.</translation>
    </message>
    <message>
        <source>These entries are for layers that this run does not read: {names}.</source>
        <translation>این موارد برای لایه‌هایی است که این اجرا نمی‌خواند: {names}.</translation>
    </message>
    <message>
        <source>These existing pipes break “{limit}”, which no design can mend: {ids}.</source>
        <translation>این لوله‌های موجود «{limit}» را رعایت نمی‌کنند و هیچ طرحی آن را اصلاح نمی‌کند: {ids}.</translation>
    </message>
    <message>
        <source>These groups are not in the table, and may take any size: {ids}.</source>
        <translation>این گروه‌ها در جدول نیستند و هر اندازه‌ای می‌توانند بگیرند: {ids}.</translation>
    </message>
    <message>
        <source>These hydrants are fed only through existing pipes below hydrant size: {ids}.</source>
        <translation>این شیرهای آتش‌نشانی تنها از لوله‌های موجودی تغذیه می‌شوند که قطرشان کمتر از قطر لازم است: {ids}.</translation>
    </message>
    <message>
        <source>These junctions have no pipe and no demand, and were left out: {ids}.</source>
        <translation>این گره‌ها نه لوله دارند و نه مصرف، و کنار گذاشته شدند: {ids}.</translation>
    </message>
    <message>
        <source>These junctions lack pressure even with no burst, and count only where one worsens it: {ids}.</source>
        <translation>این گره‌ها بدون شکستگی هم کمبود فشار دارند و فقط جایی شمرده می‌شوند که شکستگی آن را بدتر کند: {ids}.</translation>
    </message>
    <message>
        <source>These junctions' levels look like stand-ins for no data, so their pressures are in doubt: {ids}.</source>
        <translation>تراز این گره‌ها به نشانهٔ نبود داده می‌ماند، پس فشار آن‌ها محل تردید است: {ids}.</translation>
    </message>
    <message>
        <source>These mains may still hold contaminant at {time}. Flush each from its hydrant, with clean water let in by one valve only, until a sample is clean. The time is for {count} times its volume, a customary figure; this flushing has not been simulated.</source>
        <translation>این لوله‌ها ممکن است تا {time} هنوز آلوده باشند. هر بخش را از شیر آتش‌نشانی آن شستشو دهید تا نمونه پاک شود؛ آب پاک را فقط از یک شیر وارد کنید. زمان برای عبور {count} برابر حجم لوله‌هاست که مقداری متعارف است؛ این شستشو شبیه‌سازی نشده است.</translation>
    </message>
    <message>
        <source>These manholes are on no street and have no inflow, so they are left out: {ids}.</source>
        <translation>این آدم‌روها روی هیچ معبری نیستند و دبی ورودی ندارند، پس کنار گذاشته شدند: {ids}.</translation>
    </message>
    <message>
        <source>These nodes have no coordinates, and are drawn beside their neighbours: {ids}.</source>
        <translation>این گره‌ها مختصات ندارند و کنار گره‌های مجاورشان رسم شدند: {ids}.</translation>
    </message>
    <message>
        <source>These nodes have no coordinates, and were given made-up places: {ids}.</source>
        <translation>این گره‌ها مختصات ندارند و مکانی فرضی گرفتند: {ids}.</translation>
    </message>
    <message>
        <source>These nodes have no ground level, and take it from their neighbours: {ids}.</source>
        <translation>این گره‌ها تراز زمین ندارند و آن را از گره‌های مجاور می‌گیرند: {ids}.</translation>
    </message>
    <message>
        <source>These nodes take their elevation from the elevation model: {ids}.</source>
        <translation>تراز این گره‌ها از مدل رقومی ارتفاع گرفته شد: {ids}.</translation>
    </message>
    <message>
        <source>These nodes take their elevation from their Z, in metres: {ids}.</source>
        <translation>تراز این گره‌ها از مختصات Z آن‌ها، به متر، گرفته شد: {ids}.</translation>
    </message>
    <message>
        <source>These nodes' design inflows were changed, and are written as constant flows: {ids}.</source>
        <translation>دبی ورودی طراحی این گره‌ها تغییر کرده است و به‌صورت دبی ثابت نوشته شد: {ids}.</translation>
    </message>
    <message>
        <source>These orders hold with exceptions, which are named at the top of each: {ids}.</source>
        <translation>این دستور کارها استثناهایی دارند که در بالای هر یک آمده است: {ids}.</translation>
    </message>
    <message>
        <source>These parts of {file} are not carried over: {parts}.</source>
        <translation>این بخش‌های {file} منتقل نمی‌شوند: {parts}.</translation>
    </message>
    <message>
        <source>These pipes are closed, and are left out: {ids}.</source>
        <translation>این لوله‌ها بسته‌اند و کنار گذاشته شدند: {ids}.</translation>
    </message>
    <message>
        <source>These pipes are given less flow than enters them, so water is lost there: {ids}.</source>
        <translation>دبی داده‌شده برای این لوله‌ها کمتر از دبی ورودی به آن‌هاست، پس آب در آنجا گم می‌شود: {ids}.</translation>
    </message>
    <message>
        <source>These pipes are marked as not existing, so their streets are routed anew: {ids}.</source>
        <translation>این لوله‌ها «موجود» علامت نخورده‌اند، پس معابرشان از نو مسیریابی می‌شود: {ids}.</translation>
    </message>
    <message>
        <source>These pipes are not circular, so only SWMM's greatest depth and velocity are checked: {ids}.</source>
        <translation>این لوله‌ها دایره‌ای نیستند، پس تنها بیشترین عمق و سرعت آن‌ها در SWMM کنترل شد: {ids}.</translation>
    </message>
    <message>
        <source>These pipes are not circular, so their flow is not checked: {ids}.</source>
        <translation>این لوله‌ها دایره‌ای نیستند، پس جریان آن‌ها کنترل نشد: {ids}.</translation>
    </message>
    <message>
        <source>These pipes are shorter than a reach, and are merged with their neighbours: {ids}.</source>
        <translation>این لوله‌ها از یک بازه کوتاه‌ترند و با لوله‌های مجاور ادغام شده‌اند: {ids}.</translation>
    </message>
    <message>
        <source>These pipes are wider than what feeds them at the peak, as a burst calls for: {ids}.</source>
        <translation>قطر این لوله‌ها از لولهٔ تغذیه‌کنندهٔ آن‌ها در اوج مصرف بیشتر است، چون هنگام شکستگی به آن نیاز است: {ids}.</translation>
    </message>
    <message>
        <source>These pipes have no known depth, and are not priced:</source>
        <translation>عمق این لوله‌ها معلوم نیست و هزینهٔ آن‌ها حساب نشده است:</translation>
    </message>
    <message>
        <source>These pipes have only a placeholder for a diameter, and carry no water: {ids}.</source>
        <translation>قطر این لوله‌ها تنها مقداری صوری است و آبی از آن‌ها نمی‌گذرد: {ids}.</translation>
    </message>
    <message>
        <source>These pipes pointed away from the outfall, and were turned: {ids}.</source>
        <translation>جهت این لوله‌ها خلاف نقطهٔ تخلیه بود و برگردانده شد: {ids}.</translation>
    </message>
    <message>
        <source>These pipes run beside old ones, and are taken as their duplicates: {ids}.</source>
        <translation>این لوله‌ها کنار لوله‌های قدیمی‌اند و لولهٔ موازی آن‌ها فرض شدند: {ids}.</translation>
    </message>
    <message>
        <source>These pipes' roughness is no Manning's n, and is not used. Give them manning_n: {ids}.</source>
        <translation>زبری این لوله‌ها ضریب مانینگ نیست و به کار نرفت. برای آن‌ها manning_n بدهید: {ids}.</translation>
    </message>
    <message>
        <source>These points are up to {gap:.0f} m from any street, and are joined to the nearest in a straight line: {ids}.</source>
        <translation>این نقاط تا {gap:.0f} متر از معابر فاصله دارند و با خط مستقیم به نزدیک‌ترین معبر وصل شدند: {ids}.</translation>
    </message>
    <message>
        <source>These population features are over {distance:g} m from any manhole, but are still counted: {ids}.</source>
        <translation>این عوارض جمعیت بیش از {distance:g} متر از هر آدم‌رو فاصله دارند، ولی به حساب آمده‌اند: {ids}.</translation>
    </message>
    <message>
        <source>These population features are over {distance:g} m from any street, but are still counted: {ids}.</source>
        <translation>این عوارض جمعیتی بیش از {distance:g} متر از معابر فاصله دارند، اما به حساب آمده‌اند: {ids}.</translation>
    </message>
    <message>
        <source>These pumps and valves are points, and were set in their pipes facing away from the source: {ids}.</source>
        <translation>این پمپ‌ها و شیرها نقطه‌ای‌اند و در جهت دور شدن از منبع در لولهٔ خود قرار داده شدند: {ids}.</translation>
    </message>
    <message>
        <source>These pumps and valves have other levels than their junctions, whose levels were used: {ids}.</source>
        <translation>تراز این پمپ‌ها و شیرها با گره‌هایشان فرق دارد و تراز گره‌ها به کار رفت: {ids}.</translation>
    </message>
    <message>
        <source>These pumps have a power and no curve, so they are kept near their heads: {ids}. The pressure may rise by {rise:.0f}% of that head at the delivery, and fall by {fall:.0f}% at the suction.</source>
        <translation>این پمپ‌ها توان دارند ولی منحنی مشخصه ندارند، پس نزدیک ارتفاع پمپاژ خود نگه داشته می‌شوند: {ids}. فشار می‌تواند در رانش به اندازهٔ {rise:.0f}٪ آن ارتفاع بالا برود و در مکش به اندازهٔ {fall:.0f}٪ پایین بیاید.</translation>
    </message>
    <message>
        <source>These pumps run below {share:.0f}% of their duty flow, where they take more energy than is shown: {ids}.</source>
        <translation>این پمپ‌ها با کمتر از {share:.0f} درصد دبی نقطهٔ کار خود کار می‌کنند و مصرف انرژی آن‌ها بیش از مقدار نشان‌داده‌شده است: {ids}.</translation>
    </message>
    <message>
        <source>These pumps trip: {ids}. Their check valves close as the flow stops, with no slam.</source>
        <translation>این پمپ‌ها ناگهان قطع می‌شوند: {ids}. شیر یک‌طرفهٔ آن‌ها با توقف جریان و بدون ضربه بسته می‌شود.</translation>
    </message>
    <message>
        <source>These pumps work at a very different head, so check that they suit it: {ids}.</source>
        <translation>ارتفاع پمپاژ این پمپ‌ها بسیار تغییر کرده است؛ مناسب بودن آن‌ها را کنترل کنید: {ids}.</translation>
    </message>
    <message>
        <source>These results cannot be trusted.</source>
        <translation>این نتایج قابل اعتماد نیست.</translation>
    </message>
    <message>
        <source>These settings were given, but have no effect on this run: {names}.</source>
        <translation>این تنظیمات داده شده‌اند اما در این اجرا اثری ندارند: {names}.</translation>
    </message>
    <message>
        <source>These sites are left out, since a valve there could draw air in steady flow: {ids}.</source>
        <translation>این محل‌ها کنار گذاشته شدند، چون شیر در آن‌ها ممکن است در جریان ماندگار هوا بمکد: {ids}.</translation>
    </message>
    <message>
        <source>These streets have no ground levels and no load, and are left out: {ids}.</source>
        <translation>این معابر تراز زمین و فاضلاب ندارند و کنار گذاشته شدند: {ids}.</translation>
    </message>
    <message>
        <source>These tanks are cylinders that hold their capacity when full: {ids}.</source>
        <translation>این تانک‌ها استوانه‌هایی فرض شدند که در حالت پر به اندازهٔ ظرفیتشان آب دارند: {ids}.</translation>
    </message>
    <message>
        <source>These tanks fall under their reserve of {share:g}%: {ids}.</source>
        <translation>این تانک‌ها از ذخیرهٔ {share:g} درصدی خود پایین‌تر می‌روند: {ids}.</translation>
    </message>
    <message>
        <source>These tanks have no initial depth, and start half full: {ids}.</source>
        <translation>این تانک‌ها عمق اولیه ندارند و نیمه‌پر آغاز می‌کنند: {ids}.</translation>
    </message>
    <message>
        <source>These tanks may still hold contaminant at {time}: {ids}. Sample, and if need be drain them.</source>
        <translation>این تانک‌ها ممکن است تا {time} هنوز آلوده باشند: {ids}. از آن‌ها نمونه بگیرید و در صورت نیاز تخلیه کنید.</translation>
    </message>
    <message>
        <source>These tanks run empty during the period: {ids}.</source>
        <translation>این تانک‌ها در طول دوره خالی می‌شوند: {ids}.</translation>
    </message>
    <message>
        <source>These tanks still fall in each period, so the limits may break later: {ids}.</source>
        <translation>تراز این تانک‌ها هنوز در هر دوره افت می‌کند و شاید ضوابط بعدها نقض شوند: {ids}.</translation>
    </message>
    <message>
        <source>These tanks would empty or spill, which is not simulated: {ids}.</source>
        <translation>این تانک‌ها خالی می‌شوند یا سرریز می‌کنند، که شبیه‌سازی نشده است: {ids}.</translation>
    </message>
    <message>
        <source>These throttle valves have no setting, and are fully open: {ids}.</source>
        <translation>این شیرهای کنترل گلویی مقدار تنظیم ندارند و کاملاً بازند: {ids}.</translation>
    </message>
    <message>
        <source>These time patterns are named but not given, so they were left out: {ids}. To use them, give the table of patterns or the EPANET file as well.</source>
        <translation>از این الگوهای زمانی نام برده شده ولی خودشان داده نشده‌اند، پس کنار گذاشته شدند: {ids}. برای استفاده از آن‌ها جدول الگوها یا فایل EPANET را هم بدهید.</translation>
    </message>
    <message>
        <source>These two runs have no layer in common to compare.</source>
        <translation>این دو اجرا لایهٔ مشترکی برای مقایسه ندارند.</translation>
    </message>
    <message>
        <source>These utilities have no diameter, and are taken to be of {diameter:g} mm: {ids}.</source>
        <translation>این تأسیسات قطر ندارند و قطرشان {diameter:g} میلی‌متر گرفته شد: {ids}.</translation>
    </message>
    <message>
        <source>These utilities have no level or cover_m, and are taken to have {cover:g} m of cover: {ids}.</source>
        <translation>این تأسیسات تراز یا cover_m ندارند و پوشش خاک آن‌ها {cover:g} متر گرفته شد: {ids}.</translation>
    </message>
    <message>
        <source>These {count} sensors lower the mean mass consumed before an alarm from {before} to {after}, and see {share} of the events.</source>
        <translation>این {count} حسگر میانگین جرم مصرف‌شده پیش از هشدار را از {before} به {after} کاهش می‌دهند و {share} رویدادها را تشخیص می‌دهند.</translation>
    </message>
    <message>
        <source>They are placed first, beside any that are given.</source>
        <translation>نخست این تعداد، افزون بر حسگرهای داده‌شده، جانمایی می‌شود.</translation>
    </message>
    <message>
        <source>They give the time of detection.</source>
        <translation>زمان تشخیص از آن‌ها به دست می‌آید.</translation>
    </message>
    <message>
        <source>They keep their diameters and levels, and new sewers may drain into their manholes.</source>
        <translation>قطر و ترازشان حفظ می‌شود و فاضلابروهای جدید می‌توانند به آدم‌روهای آن‌ها بریزند.</translation>
    </message>
    <message>
        <source>They stay, and the new ones are added.</source>
        <translation>این‌ها می‌مانند و حسگرهای جدید به آن‌ها افزوده می‌شوند.</translation>
    </message>
    <message>
        <source>They supply the limits that you leave empty.</source>
        <translation>حدودی که خالی بگذارید از این ضوابط گرفته می‌شوند.</translation>
    </message>
    <message>
        <source>They were joined at a new node, as you asked.</source>
        <translation>بنا به انتخاب شما، در گرهی تازه به هم وصل شدند.</translation>
    </message>
    <message>
        <source>They were left apart. If they are connected, move the end onto that pipe.</source>
        <translation>به هم وصل نشدند. اگر متصل‌اند، انتهای لوله را روی آن لوله ببرید.</translation>
    </message>
    <message>
        <source>They were made one node, with both flows added. If one is a copy, delete it.</source>
        <translation>به یک گره با مجموع هر دو دبی تبدیل شدند. اگر یکی تکراری است، آن را حذف کنید.</translation>
    </message>
    <message>
        <source>They were made one node, with the other's level. Check which level is right.</source>
        <translation>به یک گره با تراز گره دیگر تبدیل شدند. بررسی کنید کدام تراز درست است.</translation>
    </message>
    <message>
        <source>They were made one node.</source>
        <translation>به یک گره تبدیل شدند.</translation>
    </message>
    <message>
        <source>They were made one node. Its flow does not pass through a pipe, and was left out.</source>
        <translation>به یک گره تبدیل شدند. دبی آن از هیچ لوله‌ای نمی‌گذرد و کنار گذاشته شد.</translation>
    </message>
    <message>
        <source>This QGIS's dialogs cannot be filled in or turned. Use Qanat's panel.</source>
        <translation>پنجره‌های این نسخهٔ QGIS را نمی‌توان پر یا راست‌به‌چپ کرد. از پنل قنات استفاده کنید.</translation>
    </message>
    <message>
        <source>This air valve would draw air even in steady flow.</source>
        <translation>این شیر هوا حتی در جریان ماندگار هوا می‌مکد.</translation>
    </message>
    <message>
        <source>This design is proven the cheapest of these sites and catalogues.</source>
        <translation>اثبات شده که این طرح با این محل‌ها و فهرست‌های بها ارزان‌ترین است.</translation>
    </message>
    <message>
        <source>This design is the cheapest that the search found, but is not proven so.</source>
        <translation>این طرح ارزان‌ترین طرحی است که جستجو یافته، ولی ارزان‌ترین بودن آن اثبات نشده است.</translation>
    </message>
    <message>
        <source>This design meets the limits, as checked by EPANET. It is optimal: no cheaper one does.</source>
        <translation>بر پایهٔ کنترل EPANET، ضوابط طراحی در این طرح رعایت شده است. طرح بهینه است: هیچ طرح ارزان‌تری ضوابط را رعایت نمی‌کند.</translation>
    </message>
    <message>
        <source>This design meets the limits, as checked by EPANET. It is the cheapest that the search found.</source>
        <translation>بر پایهٔ کنترل EPANET، ضوابط طراحی در این طرح رعایت شده است. این ارزان‌ترین طرحی است که جستجو یافت.</translation>
    </message>
    <message>
        <source>This design meets the limits, as checked on its written levels.</source>
        <translation>ضوابط طراحی در این طرح رعایت شده است؛ کنترل بر پایهٔ ترازهای نوشته‌شده انجام شد.</translation>
    </message>
    <message>
        <source>This end missed {node} by {gap:.2f} m.</source>
        <translation>این سر لوله {gap:.2f} متر با {node} فاصله داشت.</translation>
    </message>
    <message>
        <source>This flow needs no pumping: the water would run by itself.</source>
        <translation>این دبی به پمپاژ نیاز ندارد: آب خودبه‌خود جاری می‌شود.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>این مورد الزامی است.</translation>
    </message>
    <message>
        <source>This is the nearest; do not build it.</source>
        <translation>نزدیک‌ترین طرح نمایش داده شده است؛ این طرح قابل ساخت نیست.</translation>
    </message>
    <message>
        <source>This option is not known.</source>
        <translation>این گزینه شناخته‌شده نیست.</translation>
    </message>
    <message>
        <source>This plan lowers the mass consumed after the response from {before} to {after}, as checked by EPANET.</source>
        <translation>بنا بر بررسی EPANET، این برنامه جرم آلودگی مصرف‌شده پس از آغاز عملیات را از {before} به {after} کاهش می‌دهد.</translation>
    </message>
    <message>
        <source>This plan saves very little. Warning the consumers will do far more.</source>
        <translation>اثر این برنامه بسیار کم است. هشدار به مشترکان بسیار مؤثرتر خواهد بود.</translation>
    </message>
    <message>
        <source>This water is contaminated. Keep people away from it, and keep it out of streams, qanats and open channels.</source>
        <translation>این آب آلوده است. مردم را از آن دور نگه دارید و نگذارید وارد نهرها، قنات‌ها و جوی‌ها شود.</translation>
    </message>
    <message>
        <source>Those in the table of pipes</source>
        <translation>لوله‌های جدول لوله‌ها</translation>
    </message>
    <message>
        <source>Those of the existing sewers, and any others with a known level or an inflow of their own.</source>
        <translation>آدم‌روهای شبکهٔ موجود، و هر آدم‌روی دیگری که تراز معلوم یا دبی ورودی خودش را دارد.</translation>
    </message>
    <message>
        <source>Those that are missing are made.</source>
        <translation>گره‌های ناموجود ساخته می‌شوند.</translation>
    </message>
    <message>
        <source>Those with no diameter</source>
        <translation>لوله‌های بدون قطر</translation>
    </message>
    <message>
        <source>Throttle</source>
        <translation>شیر کنترل گلویی</translation>
    </message>
    <message>
        <source>Thrust on bends and anchors, fatigue, and buckling of the pipe under vacuum.</source>
        <translation>نیروی وارد بر زانوها و تکیه‌گاه‌ها، خستگی، و کمانش لوله در خلأ.</translation>
    </message>
    <message>
        <source>Tightest limit</source>
        <translation>بحرانی‌ترین ضابطه</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>زمان</translation>
    </message>
    <message>
        <source>Time at which crews act</source>
        <translation>زمان آغاز عملیات اکیپ‌ها</translation>
    </message>
    <message>
        <source>Time for the pumps to reach full speed</source>
        <translation>زمان رسیدن پمپ‌ها به دور کامل</translation>
    </message>
    <message>
        <source>Time from the trip to the restart</source>
        <translation>زمان از قطع پمپ‌ها تا راه‌اندازی دوباره</translation>
    </message>
    <message>
        <source>Time histories</source>
        <translation>تغییرات زمانی</translation>
    </message>
    <message>
        <source>Time in which a drive stops the pumps</source>
        <translation>زمان توقف پمپ‌ها با درایو</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>سقف زمان</translation>
    </message>
    <message>
        <source>Time limit of the proof</source>
        <translation>محدودیت زمان اثبات</translation>
    </message>
    <message>
        <source>Time pattern</source>
        <translation>الگوی زمانی</translation>
    </message>
    <message>
        <source>Time pattern of the injection</source>
        <translation>الگوی زمانی تزریق</translation>
    </message>
    <message>
        <source>Time pattern of the price</source>
        <translation>الگوی زمانی قیمت</translation>
    </message>
    <message>
        <source>Time patterns</source>
        <translation>الگوهای زمانی</translation>
    </message>
    <message>
        <source>Time simulated</source>
        <translation>مدت شبیه‌سازی</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>گام زمانی</translation>
    </message>
    <message>
        <source>Time to close a valve</source>
        <translation>زمان بستن یک شیر</translation>
    </message>
    <message>
        <source>Time to drain a section</source>
        <translation>مدت تخلیهٔ هر قطعه</translation>
    </message>
    <message>
        <source>Time to open a hydrant</source>
        <translation>زمان باز کردن یک شیر آتش‌نشانی</translation>
    </message>
    <message>
        <source>Time until samples can be taken</source>
        <translation>زمان لازم تا نمونه‌برداری</translation>
    </message>
    <message>
        <source>Time {time}</source>
        <translation>زمان {time}</translation>
    </message>
    <message>
        <source>Time {time} of repeat {repeat}</source>
        <translation>ساعت {time} از تکرار {repeat}</translation>
    </message>
    <message>
        <source>To be checked</source>
        <translation>نیازمند بررسی</translation>
    </message>
    <message>
        <source>To chainage</source>
        <translation>تا کیلومتراژ</translation>
    </message>
    <message>
        <source>To check: {what} ({count}).</source>
        <translation>نیازمند بررسی: {what} ({count}).</translation>
    </message>
    <message>
        <source>To fill, run and drain, it needs an air valve, or a larger one, at these chainages: {chainages}.</source>
        <translation>برای آب‌اندازی، بهره‌برداری و تخلیه، در این کیلومتراژها شیر هوا یا شیر هوای بزرگ‌تری لازم است: {chainages}.</translation>
    </message>
    <message>
        <source>To fit the coarsest grid, the wave speed from {start} to {end} is changed by {percent:+.1f}%.</source>
        <translation>برای انطباق با درشت‌ترین مش محاسباتی، سرعت موج از {start} تا {end} به اندازهٔ {percent:+.1f} درصد تغییر کرده است.</translation>
    </message>
    <message>
        <source>To fit the finest grid, the wave speeds are changed by {percent:.1f}% on average.</source>
        <translation>برای انطباق با ریزترین مش، سرعت‌های موج به‌طور میانگین {percent:.1f}٪ تغییر داده شد.</translation>
    </message>
    <message>
        <source>To node</source>
        <translation>گره انتها</translation>
    </message>
    <message>
        <source>To sheet {number}</source>
        <translation>ادامه در برگ {number}</translation>
    </message>
    <message>
        <source>Too little for a fire</source>
        <translation>ناکافی برای آتش‌نشانی</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>جمع</translation>
    </message>
    <message>
        <source>Trace a contamination</source>
        <translation>ردیابی آلودگی</translation>
    </message>
    <message>
        <source>Tractive stress</source>
        <translation>تنش برشی</translation>
    </message>
    <message>
        <source>Trade cost against pressure</source>
        <translation>موازنهٔ هزینه و فشار</translation>
    </message>
    <message>
        <source>Trench width beyond the diameter</source>
        <translation>اضافهٔ عرض ترانشه نسبت به قطر</translation>
    </message>
    <message>
        <source>Trench {low:g} to {high:g} m deep</source>
        <translation>ترانشه به عمق {low:g} تا {high:g} متر</translation>
    </message>
    <message>
        <source>Trenches are measured between manhole centres at their mean depth, with upright sides, {margin:g} m wider than the bore. The bed is {bed:g} m, the surround reaches {surround:g} m over the crown, a trench over {depth:g} m deep is shored on both faces, and paving is cut back {cutback:g} m on each side. These are customary values, not a code's. Volumes are in place, and a manhole's own pit is part of its item.</source>
        <translation>ترانشه از مرکز تا مرکز آدم‌روها، با عمق میانگین و دیوارهٔ قائم و {margin:g} متر عریض‌تر از قطر داخلی لوله متره شده است. ضخامت بستر {bed:g} متر و خاک سرندی تا {surround:g} متر روی تاج لوله است. هر دو دیوارهٔ ترانشهٔ عمیق‌تر از {depth:g} متر مهار می‌شود و روسازی از هر طرف {cutback:g} متر بیشتر برش می‌خورد. این مقادیر متعارف است و از آیین‌نامه نیست. حجم‌ها درجا است و گودبرداری هر آدم‌رو جزو ردیف همان آدم‌رو است.</translation>
    </message>
    <message>
        <source>Trenches have no price of their own: it is taken to be part of the price of the pipes.</source>
        <translation>ترانشه بهای جداگانه ندارد و جزو بهای لوله‌ها فرض شده است.</translation>
    </message>
    <message>
        <source>Trust this mirror</source>
        <translation>اعتماد به این مخزن آینه</translation>
    </message>
    <message>
        <source>Try closing the valve more slowly.</source>
        <translation>شیر را آهسته‌تر ببندید و دوباره بیازمایید.</translation>
    </message>
    <message>
        <source>Turns an EPANET or SWMM file into layers and tables, in metres and L/s whatever the file's units.

Patterns, controls and options come as tables. Give them to Export model with the layers, and the results are unchanged. Whatever cannot be carried is listed.</source>
        <translation>فایل EPANET یا SWMM را، با هر واحدی که باشد، به لایه‌ها و جدول‌هایی با واحد متر و لیتر بر ثانیه تبدیل می‌کند.

الگوها، کنترل‌ها و گزینه‌ها به‌صورت جدول می‌آیند. اگر آن‌ها را همراه لایه‌ها به «خروجی گرفتن از مدل» بدهید، نتایج تغییری نمی‌کند. هر چه قابل انتقال نباشد فهرست می‌شود.</translation>
    </message>
    <message>
        <source>Two compartments</source>
        <translation>دو محفظه</translation>
    </message>
    <message>
        <source>Two of the states in service at once.</source>
        <translation>وقوع هم‌زمان دو حالت بهره‌برداری.</translation>
    </message>
    <message>
        <source>Two-loop network: sizing 8 pipes</source>
        <translation>شبکهٔ دوحلقه‌ای: تعیین قطر 8 لوله</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>بدون تغییر</translation>
    </message>
    <message>
        <source>Undelivered water</source>
        <translation>آب تأمین‌نشده</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>یکنواخت</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>واحد</translation>
    </message>
    <message>
        <source>Unit of the coordinates</source>
        <translation>واحد مختصات</translation>
    </message>
    <message>
        <source>Unit of the elevation model</source>
        <translation>واحد مدل رقومی ارتفاع</translation>
    </message>
    <message>
        <source>Unit price</source>
        <translation>بهای واحد</translation>
    </message>
    <message>
        <source>Units of another tool's layers</source>
        <translation>واحدهای لایه‌های ابزارهای دیگر</translation>
    </message>
    <message>
        <source>Unknown invert levels</source>
        <translation>ترازهای کف نامعلوم</translation>
    </message>
    <message>
        <source>Unlikely sources</source>
        <translation>منشأهای کم‌احتمال</translation>
    </message>
    <message>
        <source>Unpacking the engine's packages</source>
        <translation>باز کردن بسته‌های موتور محاسبه</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>تا</translation>
    </message>
    <message>
        <source>Up to depth</source>
        <translation>تا عمق</translation>
    </message>
    <message>
        <source>Upgrade Qanat.</source>
        <translation>قنات را به‌روز کنید.</translation>
    </message>
    <message>
        <source>Upstream depth</source>
        <translation>عمق بالادست</translation>
    </message>
    <message>
        <source>Upstream invert</source>
        <translation>تراز کف بالادست</translation>
    </message>
    <message>
        <source>Use as input</source>
        <translation>استفاده به‌عنوان ورودی</translation>
    </message>
    <message>
        <source>Use its settings</source>
        <translation>استفاده از تنظیمات آن</translation>
    </message>
    <message>
        <source>Use one of: {choices}.</source>
        <translation>یکی از این‌ها را به کار ببرید: {choices}.</translation>
    </message>
    <message>
        <source>Use one of: {choices}. Or say what it means under Meanings of values, as {entry}.</source>
        <translation>یکی از این‌ها را به کار ببرید: {choices}. یا معنای آن را در «معنای مقادیر» به شکل {entry} بنویسید.</translation>
    </message>
    <message>
        <source>Use only this hour of the model</source>
        <translation>تنها این ساعت از مدل</translation>
    </message>
    <message>
        <source>Utilities to cross</source>
        <translation>تأسیسات متقاطع</translation>
    </message>
    <message>
        <source>Utility</source>
        <translation>تأسیسات</translation>
    </message>
    <message>
        <source>Utility: top (clearance)</source>
        <translation>تأسیسات: تراز تاج (فاصلهٔ آزاد)</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>مقدار</translation>
    </message>
    <message>
        <source>Values of {field}</source>
        <translation>مقادیر {field}</translation>
    </message>
    <message>
        <source>Valve</source>
        <translation>شیر</translation>
    </message>
    <message>
        <source>Valves and hydrants considered</source>
        <translation>شیرها و شیرهای آتش‌نشانی بررسی‌شده</translation>
    </message>
    <message>
        <source>Valves and hydrants to leave out</source>
        <translation>شیرها و شیرهای آتش‌نشانی که کنار گذاشته شوند</translation>
    </message>
    <message>
        <source>Valves to close</source>
        <translation>شیرهایی که باید بسته شوند</translation>
    </message>
    <message>
        <source>Valves to close and hydrants to open</source>
        <translation>دستور مانور شیرها</translation>
    </message>
    <message>
        <source>Vapour pressure, absolute</source>
        <translation>فشار بخار، مطلق</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>سرعت</translation>
    </message>
    <message>
        <source>Velocity (m/s)</source>
        <translation>سرعت (متر بر ثانیه)</translation>
    </message>
    <message>
        <source>Velocity at minimum flow</source>
        <translation>سرعت در دبی حداقل</translation>
    </message>
    <message>
        <source>Velocity in the force main</source>
        <translation>سرعت در خط تحت فشار</translation>
    </message>
    <message>
        <source>Velocity of filling</source>
        <translation>سرعت آب‌اندازی</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>نتیجهٔ کنترل</translation>
    </message>
    <message>
        <source>Volume (m3)</source>
        <translation>حجم (مترمکعب)</translation>
    </message>
    <message>
        <source>Volume curve (m, m3)</source>
        <translation>منحنی حجم (متر، مترمکعب)</translation>
    </message>
    <message>
        <source>Volume of the chamber in place</source>
        <translation>حجم مخزن هوای موجود</translation>
    </message>
    <message>
        <source>W</source>
        <translation>وات</translation>
    </message>
    <message>
        <source>WNTR cannot hold EPANET 2.3's leakage, positional valves or emitters without backflow.</source>
        <translation>WNTR نشت، شیر کنترل بازشدگی و آبفشان بدون جریان برگشتی در EPANET 2.3 را پشتیبانی نمی‌کند.</translation>
    </message>
    <message>
        <source>Waiting for the cluster's workers</source>
        <translation>در انتظار پردازشگرهای خوشه</translation>
    </message>
    <message>
        <source>Wall reaction rate, per day</source>
        <translation>نرخ واکنش در جداره، در روز</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>ضخامت جداره</translation>
    </message>
    <message>
        <source>Warn everyone in the red area now. Junctions with consumers: {count}. It takes in all or part of: {places}.</source>
        <translation>هم‌اکنون به همهٔ ساکنان محدودهٔ قرمز هشدار دهید. تعداد گره‌های دارای مشترک: {count}. همه یا بخشی از این‌ها در محدوده است: {places}.</translation>
    </message>
    <message>
        <source>Warn these critical customers first, as it may reach them: {ids}.</source>
        <translation>نخست به این مشترکان حساس هشدار دهید، زیرا ممکن است آلودگی به آن‌ها برسد: {ids}.</translation>
    </message>
    <message>
        <source>Warned</source>
        <translation>هشدار داده شد</translation>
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
        <source>Washout</source>
        <translation>شیر تخلیه</translation>
    </message>
    <message>
        <source>Washout of {size}, PN {bar:g}</source>
        <translation>شیر تخلیهٔ {size}، PN {bar:g}</translation>
    </message>
    <message>
        <source>Washouts</source>
        <translation>شیرهای تخلیه</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>آب</translation>
    </message>
    <message>
        <source>Water above it counts as contaminated. A sensor's own threshold_mgl field wins over it.</source>
        <translation>آبی که غلظتش بیش از آن باشد آلوده شمرده می‌شود. فیلد threshold_mgl هر حسگر بر آن اولویت دارد.</translation>
    </message>
    <message>
        <source>Water at design flow</source>
        <translation>سطح آب در دبی طراحی</translation>
    </message>
    <message>
        <source>Water boils</source>
        <translation>فشار بخار (حد کاویتاسیون)</translation>
    </message>
    <message>
        <source>Water left in the chamber</source>
        <translation>آب باقی‌مانده در مخزن هوای فشرده</translation>
    </message>
    <message>
        <source>Water level at delivery</source>
        <translation>تراز آب در مقصد</translation>
    </message>
    <message>
        <source>Water level at suction</source>
        <translation>تراز آب در مکش</translation>
    </message>
    <message>
        <source>Water level at the outfall</source>
        <translation>تراز آب در نقطهٔ تخلیه</translation>
    </message>
    <message>
        <source>Water mains and other utilities that the sewer must clear, each with cover_m or a level.</source>
        <translation>خطوط آب و دیگر تأسیساتی که فاضلابرو باید با آن‌ها فاصله داشته باشد، هر یک با cover_m یا تراز.</translation>
    </message>
    <message>
        <source>Water moves faster than {limit:g} m/s in these pipes: {ids}.</source>
        <translation>سرعت آب در این لوله‌ها بیش از {limit:g} متر بر ثانیه است: {ids}.</translation>
    </message>
    <message>
        <source>Water moves slower than {limit:g} m/s in these pipes: {ids}.</source>
        <translation>سرعت آب در این لوله‌ها کمتر از {limit:g} متر بر ثانیه است: {ids}.</translation>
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
        <source>Water pipes or sewers, as they are drawn.</source>
        <translation>لوله‌های آب یا فاضلاب، همان‌گونه که ترسیم شده‌اند.</translation>
    </message>
    <message>
        <source>Water quality time step, in minutes</source>
        <translation>گام زمانی کیفیت آب، به دقیقه</translation>
    </message>
    <message>
        <source>Water that must stay in the chamber</source>
        <translation>آبی که باید در مخزن هوا بماند</translation>
    </message>
    <message>
        <source>Water use per head</source>
        <translation>مصرف سرانهٔ آب</translation>
    </message>
    <message>
        <source>Wave speed</source>
        <translation>سرعت موج</translation>
    </message>
    <message>
        <source>Wave speed used</source>
        <translation>سرعت موج به‌کاررفته</translation>
    </message>
    <message>
        <source>Wave speed × {factor:g}</source>
        <translation>سرعت موج × {factor:g}</translation>
    </message>
    <message>
        <source>Wave speeds follow from material and wall: {speeds} m/s.</source>
        <translation>سرعت موج از جنس و ضخامت جداره به دست آمده است: {speeds} متر بر ثانیه.</translation>
    </message>
    <message>
        <source>Ways to reinforce</source>
        <translation>روش‌های تقویت</translation>
    </message>
    <message>
        <source>Ways to reinforce existing pipes</source>
        <translation>روش‌های تقویت لوله‌های موجود</translation>
    </message>
    <message>
        <source>Weight of the first objective</source>
        <translation>وزن هدف نخست</translation>
    </message>
    <message>
        <source>Weight of “{name}”</source>
        <translation>وزن «{name}»</translation>
    </message>
    <message>
        <source>What Qanat reads</source>
        <translation>آنچه قنات می‌خواند</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>تغییرات</translation>
    </message>
    <message>
        <source>What changed, {earlier} to {later}</source>
        <translation>تغییرات از {earlier} تا {later}</translation>
    </message>
    <message>
        <source>What the hydrants discharge</source>
        <translation>خروجی شیرهای آتش‌نشانی</translation>
    </message>
    <message>
        <source>What the sensors see</source>
        <translation>پوشش حسگرها</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>اقدام جایگزین</translation>
    </message>
    <message>
        <source>What was done, or what to do</source>
        <translation>اقدام انجام‌شده یا لازم</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>یافته‌ها</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>محل</translation>
    </message>
    <message>
        <source>Where a manhole has no ground level, its Z is used, in metres.</source>
        <translation>هر جا آدم‌رو تراز زمین ندارد، Z آن بر حسب متر به کار می‌رود.</translation>
    </message>
    <message>
        <source>Where a pipe's pressure class is lower, the class applies.</source>
        <translation>هر جا کلاس فشار لوله کمتر باشد، همان ملاک است.</translation>
    </message>
    <message>
        <source>Where it is not given, minimum flow is {share:g} of design flow.</source>
        <translation>هر جا دبی حداقل داده نشده، {share:g} برابر دبی طراحی فرض شده است.</translation>
    </message>
    <message>
        <source>Where no wall_mm or sdr is given, SDR {sdr:g} is taken.</source>
        <translation>هر جا wall_mm یا sdr داده نشده، SDR برابر {sdr:g} گرفته شد.</translation>
    </message>
    <message>
        <source>Where the catalogue has no {column}, the price of a new pipe is used.</source>
        <translation>هر جا فهرست بها {column} ندارد، قیمت لولهٔ نو به کار رفت.</translation>
    </message>
    <message>
        <source>Where the contaminant enters: one point, or several candidates.</source>
        <translation>محل ورود آلاینده: یک نقطه، یا چند نقطهٔ احتمالی.</translation>
    </message>
    <message>
        <source>Where the event happens</source>
        <translation>محل رویداد</translation>
    </message>
    <message>
        <source>Where the least pressure applies</source>
        <translation>محل اعمال حداقل فشار مجاز</translation>
    </message>
    <message>
        <source>Where the line ends</source>
        <translation>انتهای خط ترسیم‌شده</translation>
    </message>
    <message>
        <source>Where the line starts</source>
        <translation>ابتدای خط ترسیم‌شده</translation>
    </message>
    <message>
        <source>Where the number of storeys is not given, it is taken to be one.</source>
        <translation>هر جا تعداد طبقات داده نشده، یک طبقه فرض شد.</translation>
    </message>
    <message>
        <source>Where the value comes from</source>
        <translation>مرجع مقدار</translation>
    </message>
    <message>
        <source>Where the water enters</source>
        <translation>محل ورود آب</translation>
    </message>
    <message>
        <source>Where to sample</source>
        <translation>محل‌های نمونه‌برداری</translation>
    </message>
    <message>
        <source>Which pipes are new</source>
        <translation>کدام لوله‌ها جدیدند</translation>
    </message>
    <message>
        <source>Widen its least and greatest diameters or its group's sizes, or add a size to the catalogue.</source>
        <translation>بازهٔ قطر آن یا اندازه‌های گروهش را گسترش دهید، یا اندازه‌ای به فهرست بها اضافه کنید.</translation>
    </message>
    <message>
        <source>Width of a section that is not circular</source>
        <translation>عرض مقطع غیردایره‌ای</translation>
    </message>
    <message>
        <source>With 0, the main flows by gravity from a tank.</source>
        <translation>با مقدار صفر، آب به‌صورت ثقلی از مخزن جاری می‌شود.</translation>
    </message>
    <message>
        <source>With 0, those already there are assessed.</source>
        <translation>با 0، فقط حسگرهای موجود ارزیابی می‌شوند.</translation>
    </message>
    <message>
        <source>With a chamber of {volume}, every design that costs under {cost} fails; dearer ones were not all tried.</source>
        <translation>با مخزن هوای {volume}، هر طرح ارزان‌تر از {cost} مردود است؛ همهٔ طرح‌های گران‌تر آزموده نشده‌اند.</translation>
    </message>
    <message>
        <source>With a pressure class, and a wave speed or a material.</source>
        <translation>با کلاس فشار، و سرعت موج یا جنس.</translation>
    </message>
    <message>
        <source>With an air valve out of service, the column must stay whole and the chamber must not empty.</source>
        <translation>با خارج شدن یک شیر هوا از مدار، ستون آب نباید جدا شود و مخزن هوای فشرده نباید خالی شود.</translation>
    </message>
    <message>
        <source>With another head loss formula, every pipe has a roughness of {value:g}.</source>
        <translation>با تغییر رابطهٔ افت هد، زبری همهٔ لوله‌ها {value:g} گرفته شد.</translation>
    </message>
    <message>
        <source>With design rules, sets the least pressure. A junction's own storeys field wins over it.</source>
        <translation>همراه با ضوابط طراحی، حداقل فشار مجاز را تعیین می‌کند. فیلد storeys هر گره بر آن مقدم است.</translation>
    </message>
    <message>
        <source>With every other choice of chamber, it is proven that no cheaper design passes.</source>
        <translation>برای همهٔ گزینه‌های دیگر مخزن هوا اثبات شده که هیچ طرح ارزان‌تری قابل قبول نیست.</translation>
    </message>
    <message>
        <source>With exceptions ({count}):</source>
        <translation>با استثنا ({count} مورد):</translation>
    </message>
    <message>
        <source>With good practice the main needs air valves and washouts, but no air valve has a price.</source>
        <translation>با رعایت عرف اجرایی، خط به شیر هوا و شیر تخلیه نیاز دارد، اما هیچ شیر هوایی قیمت ندارد.</translation>
    </message>
    <message>
        <source>With no action</source>
        <translation>بدون اقدام</translation>
    </message>
    <message>
        <source>With no action, {mass} is consumed after the response time.</source>
        <translation>بدون اقدام، پس از آغاز عملیات {mass} مصرف می‌شود.</translation>
    </message>
    <message>
        <source>With no chamber, every design that costs under {cost} fails; dearer ones were not all tried.</source>
        <translation>بدون مخزن هوا، هر طرح ارزان‌تر از {cost} مردود است؛ همهٔ طرح‌های گران‌تر آزموده نشده‌اند.</translation>
    </message>
    <message>
        <source>With no greatest velocity given, {limit:g} m/s is the limit.</source>
        <translation>چون حداکثر سرعت مجاز داده نشده، حد آن {limit:g} متر بر ثانیه است.</translation>
    </message>
    <message>
        <source>With no protection</source>
        <translation>بدون حفاظت</translation>
    </message>
    <message>
        <source>With no pumps running, the main flows by gravity.</source>
        <translation>وقتی پمپی کار نمی‌کند، جریان خط ثقلی است.</translation>
    </message>
    <message>
        <source>With other inputs</source>
        <translation>تحلیل حساسیت</translation>
    </message>
    <message>
        <source>With several suspected sources</source>
        <translation>با چند منشأ احتمالی</translation>
    </message>
    <message>
        <source>With the pipes of a trade-off, gives the chosen design as a layer.</source>
        <translation>همراه با لوله‌های موازنه، طرح منتخب را به‌صورت لایه می‌دهد.</translation>
    </message>
    <message>
        <source>With the plan</source>
        <translation>با برنامه</translation>
    </message>
    <message>
        <source>Without good practice and bursts, a design that costs {cost} meets the other limits.</source>
        <translation>بدون عرف اجرایی و ضابطهٔ شکستگی، طرحی با هزینهٔ {cost} دیگر ضوابط را رعایت می‌کند.</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>عملیات</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>دستور کار</translation>
    </message>
    <message>
        <source>Work order: contamination response</source>
        <translation>دستور کار: مدیریت پیامد آلودگی</translation>
    </message>
    <message>
        <source>Workbook of quantities</source>
        <translation>فایل اکسل متره و برآورد</translation>
    </message>
    <message>
        <source>Working volume of the wet well</source>
        <translation>حجم مفید چاهک تر</translation>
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
        <source>Write 1 or 0.</source>
        <translation>عدد 1 یا 0 را بنویسید.</translation>
    </message>
    <message>
        <source>Write a contamination playbook</source>
        <translation>تهیهٔ دفترچهٔ آمادگی در برابر آلودگی</translation>
    </message>
    <message>
        <source>Write a range as two comparisons, such as h &gt; 2 and h &lt;= 3.</source>
        <translation>بازه را با دو مقایسه بنویسید، مانند h &gt; 2 and h &lt;= 3.</translation>
    </message>
    <message>
        <source>Write an example's inputs and study file</source>
        <translation>نوشتن ورودی‌ها و فایل مطالعهٔ یک مثال</translation>
    </message>
    <message>
        <source>Write each as a flow in L/s and a pattern, with semicolons between them.</source>
        <translation>هر کدام را به‌صورت دبی به لیتر بر ثانیه و الگو بنویسید و با نقطه‌ویرگول از هم جدا کنید.</translation>
    </message>
    <message>
        <source>Write it as 8:30, as 26:00 for two the next morning, or with its date as 2026-03-21 8:30.</source>
        <translation>آن را به شکل 8:30، برای دو بامداد روز بعد 26:00، یا با تاریخ به شکل 1405/01/01 8:30 بنویسید.</translation>
    </message>
    <message>
        <source>Write it as Import model does, or delete the row.</source>
        <translation>آن را مانند خروجی «وارد کردن مدل» بنویسید یا سطر را حذف کنید.</translation>
    </message>
    <message>
        <source>Write it as hours and minutes, such as 8:30.</source>
        <translation>آن را به‌صورت ساعت و دقیقه بنویسید، مانند 8:30.</translation>
    </message>
    <message>
        <source>Write it as hours, such as 6:30.</source>
        <translation>آن را به ساعت بنویسید، مانند 6:30.</translation>
    </message>
    <message>
        <source>Write it as layer.field=value, where the layer is one of: {layers}.</source>
        <translation>آن را به شکل layer.field=value بنویسید؛ لایه یکی از این‌هاست: {layers}.</translation>
    </message>
    <message>
        <source>Write it as tcp://host:port.</source>
        <translation>آن را به شکل tcp://host:port بنویسید.</translation>
    </message>
    <message>
        <source>Write it as text, in quotes.</source>
        <translation>آن را به‌صورت متن و میان گیومه بنویسید.</translation>
    </message>
    <message>
        <source>Write it as year-month-day, such as 2026-03-21.</source>
        <translation>آن را به‌صورت سال، ماه و روز بنویسید، مانند 1405/01/01.</translation>
    </message>
    <message>
        <source>Write it in plain digits, such as 1234.5.</source>
        <translation>آن را با رقم‌های ساده بنویسید، مانند 1234.5.</translation>
    </message>
    <message>
        <source>Write it like this: {example}</source>
        <translation>آن را مانند این بنویسید: {example}</translation>
    </message>
    <message>
        <source>Write its code, such as EPSG:32639.</source>
        <translation>کد آن را بنویسید، مانند EPSG:32639.</translation>
    </message>
    <message>
        <source>Write its points, such as (0, 40), (12, 31), or give the EPANET file that has it.</source>
        <translation>نقاط آن را بنویسید، مانند (0, 40), (12, 31)، یا فایل EPANET حاوی آن را بدهید.</translation>
    </message>
    <message>
        <source>Write numbers with spaces between them, such as 1 1.2 0.8.</source>
        <translation>اعداد را با فاصله از هم بنویسید، مانند 1 1.2 0.8.</translation>
    </message>
    <message>
        <source>Write thousands with no mark, and a decimal with a point and one more 0 at its end.</source>
        <translation>هزارگان را بدون جداکننده بنویسید، و عدد اعشاری را با نقطه و یک صفر اضافه در پایان.</translation>
    </message>
    <message>
        <source>Write true or false.</source>
        <translation>true یا false بنویسید.</translation>
    </message>
    <message>
        <source>Write {example}, with one of: {layers}.</source>
        <translation>به شکل {example} با یکی از این‌ها بنویسید: {layers}.</translation>
    </message>
    <message>
        <source>Writes an example's layers to a folder, and adds them to the project.

The town is a made-up district that shows every study. The others are published test cases.

Qanat's panel then opens with everything filled in: press Run.</source>
        <translation>لایه‌های یک مثال را در پوشه‌ای می‌نویسد و به پروژه می‌افزاید.

مثال شهر، محله‌ای فرضی است که همهٔ مطالعات را نشان می‌دهد. بقیه، مسئله‌های آزمون منتشرشده‌اند.

سپس پنل قنات با همهٔ ورودی‌ها باز می‌شود: «اجرا» را بزنید.</translation>
    </message>
    <message>
        <source>Writes water layers as an EPANET model, or manholes and sewers as a SWMM model.

For an imported model, also give its tables, under the advanced settings. Ids that the format cannot hold are replaced, and come back when the file is imported.</source>
        <translation>لایه‌های آب را به‌صورت مدل EPANET، یا آدم‌روها و لوله‌های فاضلاب را به‌صورت مدل SWMM می‌نویسد.

برای مدلی که وارد شده است، جدول‌هایش را هم در تنظیمات پیشرفته بدهید. شناسه‌هایی که قالب فایل نمی‌پذیرد جایگزین می‌شوند و با ورود دوبارهٔ فایل برمی‌گردند.</translation>
    </message>
    <message>
        <source>Writing the layers</source>
        <translation>نوشتن لایه‌ها</translation>
    </message>
    <message>
        <source>Writing the results</source>
        <translation>نوشتن نتایج</translation>
    </message>
    <message>
        <source>X and Y are in {crs}.</source>
        <translation>مختصات X و Y در {crs} است.</translation>
    </message>
    <message>
        <source>Yearly energy</source>
        <translation>انرژی سالانه</translation>
    </message>
    <message>
        <source>Years for which energy is counted</source>
        <translation>دورهٔ احتساب انرژی به سال</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>بله</translation>
    </message>
    <message>
        <source>Your field</source>
        <translation>فیلد شما</translation>
    </message>
    <message>
        <source>Your own design rules</source>
        <translation>ضوابط طراحی خودتان</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>پهنه</translation>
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
        <source>a customary value, not a code's</source>
        <translation>مقدار متعارف، نه از آیین‌نامه</translation>
    </message>
    <message>
        <source>a varying water level at the outfall</source>
        <translation>تراز آب متغیر در نقطهٔ تخلیه</translation>
    </message>
    <message>
        <source>afd</source>
        <translation>ایکرفوت در روز</translation>
    </message>
    <message>
        <source>alarm + {time}</source>
        <translation>{time} پس از هشدار</translation>
    </message>
    <message>
        <source>alarm − {time}</source>
        <translation>{time} پیش از هشدار</translation>
    </message>
    <message>
        <source>at any hour</source>
        <translation>در هر ساعت</translation>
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
        <source>chainage {id} m</source>
        <translation>کیلومتراژ {id} متر</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>سانتی‌متر</translation>
    </message>
    <message>
        <source>dividers</source>
        <translation>مقسم‌ها</translation>
    </message>
    <message>
        <source>each</source>
        <translation>عدد</translation>
    </message>
    <message>
        <source>entry and exit losses</source>
        <translation>افت‌های ورودی و خروجی</translation>
    </message>
    <message>
        <source>feature {feature}</source>
        <translation>عارضهٔ {feature}</translation>
    </message>
    <message>
        <source>feature {id}</source>
        <translation>عارضهٔ {id}</translation>
    </message>
    <message>
        <source>field {field}</source>
        <translation>فیلد {field}</translation>
    </message>
    <message>
        <source>flow from pumps, weirs and orifices</source>
        <translation>جریان پمپ‌ها، سرریزها و روزنه‌ها</translation>
    </message>
    <message>
        <source>from {first}:00 to {last}:00</source>
        <translation>از ساعت {first} تا {last}</translation>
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
        <source>inflows in other files</source>
        <translation>ورودی‌هایی در فایل‌های دیگر</translation>
    </message>
    <message>
        <source>it ended the process, with status {status}</source>
        <translation>برنامه را با کد {status} متوقف کرد</translation>
    </message>
    <message>
        <source>junction {id}</source>
        <translation>گره {id}</translation>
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
        <source>kWh</source>
        <translation>کیلووات‌ساعت</translation>
    </message>
    <message>
        <source>kWh a day</source>
        <translation>کیلووات‌ساعت در روز</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>کیلوگرم</translation>
    </message>
    <message>
        <source>kg m2</source>
        <translation>کیلوگرم مترمربع</translation>
    </message>
    <message>
        <source>kg/s</source>
        <translation>کیلوگرم بر ثانیه</translation>
    </message>
    <message>
        <source>km</source>
        <translation>کیلومتر</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>کیلومتر بر ساعت</translation>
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
        <source>m/km</source>
        <translation>متر در کیلومتر</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>متر بر ثانیه</translation>
    </message>
    <message>
        <source>m2</source>
        <translation>مترمربع</translation>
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
        <source>manhole {id}</source>
        <translation>آدم‌روی {id}</translation>
    </message>
    <message>
        <source>manholes</source>
        <translation>آدم‌روها</translation>
    </message>
    <message>
        <source>mg/L</source>
        <translation>میلی‌گرم در لیتر</translation>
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
        <source>people</source>
        <translation>نفر</translation>
    </message>
    <message>
        <source>pipe {id}</source>
        <translation>لولهٔ {id}</translation>
    </message>
    <message>
        <source>pipes</source>
        <translation>لوله‌ها</translation>
    </message>
    <message>
        <source>pipes {ids}</source>
        <translation>لوله‌های {ids}</translation>
    </message>
    <message>
        <source>psi</source>
        <translation>پوند بر اینچ مربع</translation>
    </message>
    <message>
        <source>pump {id}</source>
        <translation>پمپ {id}</translation>
    </message>
    <message>
        <source>rain-dependent infiltration</source>
        <translation>نشتاب ناشی از بارش</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>دور در دقیقه</translation>
    </message>
    <message>
        <source>runoff</source>
        <translation>رواناب</translation>
    </message>
    <message>
        <source>s</source>
        <translation>ثانیه</translation>
    </message>
    <message>
        <source>storage</source>
        <translation>ذخیره</translation>
    </message>
    <message>
        <source>tank {id}</source>
        <translation>تانک {id}</translation>
    </message>
    <message>
        <source>the elevation model</source>
        <translation>مدل رقومی ارتفاع</translation>
    </message>
    <message>
        <source>the pipes' Z</source>
        <translation>مقدار Z لوله‌ها</translation>
    </message>
    <message>
        <source>the whole system</source>
        <translation>کل سامانه</translation>
    </message>
    <message>
        <source>unused curves ({ids})</source>
        <translation>منحنی‌های بی‌استفاده ({ids})</translation>
    </message>
    <message>
        <source>your own table</source>
        <translation>جدول خودتان</translation>
    </message>
    <message>
        <source>{amount} ({share}%)</source>
        <translation>{amount} ({share} درصد)</translation>
    </message>
    <message>
        <source>{count} air-valve sites were proposed, at summits, knees and low pressures.</source>
        <translation>{count} محل برای شیر هوا در نقاط مرتفع، شکستگی‌های شیب و نقاط کم‌فشار پیشنهاد شد.</translation>
    </message>
    <message>
        <source>{count} controls and rules name what is not in the layers, and were left out.</source>
        <translation>{count} کنترل و قاعده به چیزی اشاره دارند که در لایه‌ها نیست، و کنار گذاشته شدند.</translation>
    </message>
    <message>
        <source>{count} designs on the front, from a cost of {cost:,.0f}</source>
        <translation>{count} طرح روی منحنی پارتو، از هزینهٔ {cost:,.0f}</translation>
    </message>
    <message>
        <source>{count} ends of streets were moved by up to {gap:g} m, to meet the streets beside them.</source>
        <translation>{count} سرِ معبر تا {gap:g} متر جابه‌جا شد تا به معابر مجاور برسد.</translation>
    </message>
    <message>
        <source>{count} levels were taken from {source}.</source>
        <translation>{count} تراز از {source} گرفته شد.</translation>
    </message>
    <message>
        <source>{count} manholes were added, so that none is over {spacing:g} m from the next, on these pipes: {ids}.</source>
        <translation>{count} آدم‌رو روی این لوله‌ها افزوده شد تا فاصلهٔ آدم‌روها از {spacing:g} متر بیشتر نشود: {ids}.</translation>
    </message>
    <message>
        <source>{count} more rows are in the result layers.</source>
        <translation>{count} ردیف دیگر در لایه‌های نتیجه است.</translation>
    </message>
    <message>
        <source>{count} of {total}</source>
        <translation>{count} از {total}</translation>
    </message>
    <message>
        <source>{count} reaches</source>
        <translation>{count} بازه</translation>
    </message>
    <message>
        <source>{count} stations lift on the spot. With good practice, force mains may replace many of them.</source>
        <translation>{count} ایستگاه فاضلاب را درجا بالا می‌برند. با رعایت عرف اجرایی، خطوط تحت فشار می‌توانند جای بسیاری از آن‌ها را بگیرند.</translation>
    </message>
    <message>
        <source>{done} of {count} pieces are kept from an earlier run.</source>
        <translation>{done} بخش از {count} بخش از اجرای پیشین مانده است.</translation>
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
        <source>{file} does not exist. Choose it again.</source>
        <translation>مسیر {file} وجود ندارد. آن را دوباره انتخاب کنید.</translation>
    </message>
    <message>
        <source>{file} has damaged letters, the first on line {line}.</source>
        <translation>فایل {file} حروف آسیب‌دیده دارد؛ نخستین آن‌ها در سطر {line} است.</translation>
    </message>
    <message>
        <source>{file} has no pip. Install your system's python3-pip package, or use an offline bundle.</source>
        <translation>پایتون {file} ابزار pip ندارد. بستهٔ python3-pip سیستم را نصب کنید، یا از بستهٔ آفلاین استفاده کنید.</translation>
    </message>
    <message>
        <source>{file} has other packages than Qanat {version} needs.</source>
        <translation>بسته‌های فایل {file} با نسخهٔ {version} قنات سازگار نیستند.</translation>
    </message>
    <message>
        <source>{file} is already there, and may hold your own changes.</source>
        <translation>فایل {file} از پیش وجود دارد و ممکن است تغییرات شما در آن باشد.</translation>
    </message>
    <message>
        <source>{file} is empty.</source>
        <translation>{file} خالی است.</translation>
    </message>
    <message>
        <source>{file} is for Windows. On this system, use a folder of wheels.</source>
        <translation>فایل {file} برای ویندوز است. در این سیستم‌عامل از پوشهٔ بسته‌های wheel استفاده کنید.</translation>
    </message>
    <message>
        <source>{file} is in format {format}, which this version cannot read.</source>
        <translation>فایل {file} در قالب {format} است و این نسخه نمی‌تواند آن را بخواند.</translation>
    </message>
    <message>
        <source>{file} is incomplete or damaged: {reason}</source>
        <translation>فایل {file} ناقص یا آسیب‌دیده است: {reason}</translation>
    </message>
    <message>
        <source>{file} is larger than the limit of {limit} MB.</source>
        <translation>فایل {file} از سقف {limit} مگابایت بزرگ‌تر است.</translation>
    </message>
    <message>
        <source>{file} is not Unicode, and was read as {encoding}.</source>
        <translation>فایل {file} یونیکد نیست و با کدگذاری {encoding} خوانده شد.</translation>
    </message>
    <message>
        <source>{file} is not a 64-bit Python from {oldest} to {newest}.</source>
        <translation>فایل {file} پایتون 64 بیتی نسخهٔ {oldest} تا {newest} نیست.</translation>
    </message>
    <message>
        <source>{file} is not the engine's offline file. Choose {right}.</source>
        <translation>فایل {file} فایل آفلاین موتور محاسبه نیست. فایل {right} را انتخاب کنید.</translation>
    </message>
    <message>
        <source>{file} names no units, so it is in feet and gpm, as EPANET reads it.</source>
        <translation>در {file} واحدی ذکر نشده است؛ پس مانند EPANET با فوت و گالن در دقیقه خوانده شد.</translation>
    </message>
    <message>
        <source>{file} was read as {encoding}.</source>
        <translation>فایل {file} با کدگذاری {encoding} خوانده شد.</translation>
    </message>
    <message>
        <source>{flow:.2f} L/s from the customers went to their nearest nodes, with no peak factor.</source>
        <translation>{flow:.2f} لیتر بر ثانیه مصرف مشترکان، بدون ضریب اوج، به نزدیک‌ترین گره‌ها تخصیص یافت.</translation>
    </message>
    <message>
        <source>{folder} holds no results. Choose a run's output folder.</source>
        <translation>در {folder} نتیجه‌ای نیست. پوشهٔ خروجی یک اجرا را انتخاب کنید.</translation>
    </message>
    <message>
        <source>{ids} and {count} more</source>
        <translation>{ids} و {count} مورد دیگر</translation>
    </message>
    <message>
        <source>{id} by {fall:.2f} m</source>
        <translation>{id} به اندازهٔ {fall:.2f} متر</translation>
    </message>
    <message>
        <source>{id} from {before:.0f} to {after:.0f} m</source>
        <translation>{id} از {before:.0f} به {after:.0f} متر</translation>
    </message>
    <message>
        <source>{layer} cannot be copied: {reason}</source>
        <translation>لایهٔ {layer} کپی نمی‌شود: {reason}</translation>
    </message>
    <message>
        <source>{layer} has no coordinate system, and is taken to be in metres.</source>
        <translation>{layer} سیستم مختصات ندارد و بر حسب متر فرض شد.</translation>
    </message>
    <message>
        <source>{layer} has no coordinate system, and is taken to be in that of the others.</source>
        <translation>{layer} سیستم مختصات ندارد و در سیستم مختصات لایه‌های دیگر فرض شد.</translation>
    </message>
    <message>
        <source>{layer} has no features.</source>
        <translation>{layer} هیچ عارضه‌ای ندارد.</translation>
    </message>
    <message>
        <source>{layer} is not a file on disk. Export it as a GeoTIFF, and choose that.</source>
        <translation>لایهٔ {layer} فایلی روی دیسک نیست. از آن خروجی GeoTIFF بگیرید و همان را انتخاب کنید.</translation>
    </message>
    <message>
        <source>{layer} is read as a layer of {tool}.</source>
        <translation>{layer} به‌عنوان لایهٔ {tool} خوانده می‌شود.</translation>
    </message>
    <message>
        <source>{layer} lies far outside the area of its coordinate system. It was measured as drawn.</source>
        <translation>{layer} بسیار دور از محدودهٔ سیستم مختصات خود قرار دارد. همان‌گونه که ترسیم شده اندازه‌گیری شد.</translation>
    </message>
    <message>
        <source>{layer}, point {point}</source>
        <translation>{layer}، نقطهٔ {point}</translation>
    </message>
    <message>
        <source>{layer}: Z is taken to be in the unit of its coordinate system, not in metres.</source>
        <translation>{layer}: مقدار Z بر حسب واحد سیستم مختصات آن فرض شد، نه متر.</translation>
    </message>
    <message>
        <source>{layer}: field for {what}</source>
        <translation>{layer}: فیلد {what}</translation>
    </message>
    <message>
        <source>{layer}: ids that another layer also uses are given a prefix: {ids}.</source>
        <translation>{layer}: به شناسه‌هایی که در لایهٔ دیگری هم هستند پیشوند داده شد: {ids}.</translation>
    </message>
    <message>
        <source>{layer}: row {row} is a total, and was left out.</source>
        <translation>{layer}: سطر {row} سطر جمع است و کنار گذاشته شد.</translation>
    </message>
    <message>
        <source>{layer}: the field {column} is taken to be in {unit}.</source>
        <translation>{layer}: فیلد {column} بر حسب {unit} فرض شد.</translation>
    </message>
    <message>
        <source>{layer}: these are out of service, and left out: {ids}.</source>
        <translation>{layer}: این‌ها خارج از بهره‌برداری‌اند و کنار گذاشته شدند: {ids}.</translation>
    </message>
    <message>
        <source>{layer}: these fields are filled in, but have no effect on this run: {names}.</source>
        <translation>{layer}: این فیلدها پر شده‌اند اما در این اجرا اثری ندارند: {names}.</translation>
    </message>
    <message>
        <source>{layer}: these fields are not read: {names}.</source>
        <translation>{layer}: این فیلدها خوانده نمی‌شوند: {names}.</translation>
    </message>
    <message>
        <source>{layer}: these have no point and no node, and are put mid-way: {ids}.</source>
        <translation>{layer}: این‌ها نه نقطه دارند و نه گره، و در وسط لوله قرار داده شدند: {ids}.</translation>
    </message>
    <message>
        <source>{layer}: these lengths are far from those of their lines, and were used as given: {ids}.</source>
        <translation>{layer}: این طول‌ها با طول خط‌هایشان تفاوت زیادی دارند و همان‌گونه که داده شده‌اند به کار رفتند: {ids}.</translation>
    </message>
    <message>
        <source>{layer}: these points are equally near several pipes, and were put on the one in brackets: {ids}. To choose, fill in a field called {field}.</source>
        <translation>{layer}: این نقاط به چند لوله به یک اندازه نزدیک‌اند و روی لولهٔ درون پرانتز گذاشته شدند: {ids}. برای انتخاب لوله، فیلدی به نام {field} را پر کنید.</translation>
    </message>
    <message>
        <source>{layer}: these stand where another valve does, and are left out: {ids}.</source>
        <translation>{layer}: این‌ها در محل شیر دیگری قرار دارند و کنار گذاشته شدند: {ids}.</translation>
    </message>
    <message>
        <source>{layer}: {column} does not say open or closed, and is not used.</source>
        <translation>{layer}: فیلد {column} باز یا بسته بودن را نشان نمی‌دهد و به کار نرفت.</translation>
    </message>
    <message>
        <source>{layer}: {column} is taken as the outside diameter of these, and their bore as that less two walls: {ids}.</source>
        <translation>{layer}: برای این‌ها {column} قطر خارجی گرفته شد و قطر داخلی، همان منهای دو برابر ضخامت جداره: {ids}.</translation>
    </message>
    <message>
        <source>{layer}: {count} lines were split into their parts, or where a node or an end lies on them.</source>
        <translation>{layer}: {count} خط به اجزای خود، یا در محل گره یا سر لوله‌ای که روی آن‌هاست، تقسیم شد.</translation>
    </message>
    <message>
        <source>{layer}: {what} is read from {column}.</source>
        <translation>{layer}: {what} از {column} خوانده می‌شود.</translation>
    </message>
    <message>
        <source>{level:.2f} m was estimated from its neighbours along the pipes.</source>
        <translation>تراز {level:.2f} متر از روی گره‌های همسایه در طول لوله‌ها برآورد شد.</translation>
    </message>
    <message>
        <source>{level:.2f} m was taken from {source}.</source>
        <translation>تراز {level:.2f} متر از {source} گرفته شد.</translation>
    </message>
    <message>
        <source>{low:.3g}% to {high:.3g}%</source>
        <translation>{low:.3g}٪ تا {high:.3g}٪</translation>
    </message>
    <message>
        <source>{low:g} to {high:g}</source>
        <translation>{low:g} تا {high:g}</translation>
    </message>
    <message>
        <source>{low:g} to {high:g}% lost</source>
        <translation>{low:g} تا {high:g}٪ تأمین نمی‌شود</translation>
    </message>
    <message>
        <source>{mass} leaves by emitters and leaks, and is not counted as consumed.</source>
        <translation>{mass} از آبفشان‌ها و نشتی‌ها خارج می‌شود و جزو جرم مصرف‌شده نیست.</translation>
    </message>
    <message>
        <source>{name}: {value}</source>
        <translation>{name}: {value}</translation>
    </message>
    <message>
        <source>{node} lies along it, {gap:.2f} m from its line.</source>
        <translation>{node} در طول آن و به فاصلهٔ {gap:.2f} متر از خط آن قرار دارد.</translation>
    </message>
    <message>
        <source>{number} {unit}</source>
        <translation>{number} {unit}</translation>
    </message>
    <message>
        <source>{percent:.0f}%</source>
        <translation>{percent:.0f}٪</translation>
    </message>
    <message>
        <source>{percent:.3g}%: {volume} at {pressure}</source>
        <translation>{percent:.3g}٪: {volume} در فشار {pressure}</translation>
    </message>
    <message>
        <source>{pipe}, {low:g} to {high:g} m deep</source>
        <translation>{pipe}، در عمق {low:g} تا {high:g} متر</translation>
    </message>
    <message>
        <source>{place}: {value}; {limit}: {bound}</source>
        <translation>{place}: {value}؛ {limit}: {bound}</translation>
    </message>
    <message>
        <source>{running} of {count} pumps running</source>
        <translation>{running} پمپ روشن از {count} پمپ</translation>
    </message>
    <message>
        <source>{section} is left out for what is no longer in the layers: {ids}.</source>
        <translation>بخش {section} برای آنچه دیگر در لایه‌ها نیست کنار گذاشته شد: {ids}.</translation>
    </message>
    <message>
        <source>{study}, {date} {time}</source>
        <translation>{study}، {date} ساعت {time}</translation>
    </message>
    <message>
        <source>{time} on day {day}</source>
        <translation>{time} روز {day}</translation>
    </message>
    <message>
        <source>{unit} is not a unit of {what}.</source>
        <translation>{unit} واحد {what} نیست.</translation>
    </message>
    <message>
        <source>{what} = {value:g}, a customary value. The design rule {name} changes it.</source>
        <translation>{what} = {value:g}، که مقداری متعارف است. ضابطهٔ {name} آن را تغییر می‌دهد.</translation>
    </message>
    <message>
        <source>{what} [optional]</source>
        <translation>{what} [اختیاری]</translation>
    </message>
    <message>
        <source>{what} [{name}]</source>
        <translation>{what} [{name}]</translation>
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
        <source>{what} [{name}] is {asked:g}, but the devices in place have {own:g} of their own, which was used.</source>
        <translation>{what} [{name}] برابر {asked:g} است، اما تجهیزات موجود مقدار {own:g} دارند و همان به کار رفت.</translation>
    </message>
    <message>
        <source>{what} cannot be {value:g}.</source>
        <translation>{what} نمی‌تواند {value:g} باشد.</translation>
    </message>
    <message>
        <source>{what} cannot be “{value}”.</source>
        <translation>مقدار {what} نمی‌تواند «{value}» باشد.</translation>
    </message>
    <message>
        <source>{what} does not belong to this kind of network.</source>
        <translation>{what} به این نوع شبکه تعلق ندارد.</translation>
    </message>
    <message>
        <source>{what} is moved to the next time step, {time}.</source>
        <translation>{what} به گام زمانی بعدی، {time}، منتقل شد.</translation>
    </message>
    <message>
        <source>{what} is not given.</source>
        <translation>{what} داده نشده است.</translation>
    </message>
    <message>
        <source>{what} is unlikely to be {value:g}.</source>
        <translation>بعید است {what} برابر {value:g} باشد.</translation>
    </message>
    <message>
        <source>{what}, before</source>
        <translation>{what}، پیش از طرح</translation>
    </message>
    <message>
        <source>{what}: {source} cannot be opened. Choose it again.</source>
        <translation>{what}: منبع {source} باز نمی‌شود. آن را دوباره انتخاب کنید.</translation>
    </message>
    <message>
        <source>{what}: {value}, as in the Gusnet project.</source>
        <translation>{what}: {value}، مطابق پروژهٔ Gusnet.</translation>
    </message>
    <message>
        <source>{word} is out of place in this rule.</source>
        <translation>جای {word} در این قاعده درست نیست.</translation>
    </message>
    <message>
        <source>{work}: {size}</source>
        <translation>{work}: {size}</translation>
    </message>
    <message>
        <source>Ø is the bore in mm, and S the slope. L is the length, GL the ground level and IL the invert, in metres.</source>
        <translation>قطر داخلی (Ø) به میلی‌متر و شیب (S) به درصد است. طول (L)، تراز زمین (GL) و تراز کف (IL) به متر است.</translation>
    </message>
    <message>
        <source>“{limit}” is waived in {count} of {total} pipes, whose flow is small and which have the slope for that instead: {ids}.</source>
        <translation>«{limit}» در {count} لوله از {total} لوله اعمال نشد، زیرا دبی آن‌ها کم است و به‌جای آن شیب لازم را دارند: {ids}.</translation>
    </message>
    <message>
        <source>“{low}” is above “{high}”.</source>
        <translation>«{low}» از «{high}» بیشتر است.</translation>
    </message>
    <message>
        <source>“{name}” is not a known coordinate system.</source>
        <translation>«{name}» سیستم مختصات شناخته‌شده‌ای نیست.</translation>
    </message>
    <message>
        <source>“{name}” is not one of: {choices}.</source>
        <translation>«{name}» هیچ‌یک از این‌ها نیست: {choices}.</translation>
    </message>
    <message>
        <source>“{token}” is out of place.</source>
        <translation>«{token}» در جای نادرستی آمده است.</translation>
    </message>
    <message>
        <source>“{value}” can be read as two different numbers.</source>
        <translation>«{value}» را می‌توان به دو عدد متفاوت خواند.</translation>
    </message>
    <message>
        <source>“{value}” cannot be used.</source>
        <translation>«{value}» قابل استفاده نیست.</translation>
    </message>
    <message>
        <source>“{value}” is neither yes nor no.</source>
        <translation>«{value}» نه بله است و نه خیر.</translation>
    </message>
    <message>
        <source>“{value}” is no way to reinforce a pipe.</source>
        <translation>«{value}» از روش‌های تقویت لوله نیست.</translation>
    </message>
    <message>
        <source>“{value}” is not a coordinate system.</source>
        <translation>«{value}» یک سیستم مختصات نیست.</translation>
    </message>
    <message>
        <source>“{value}” is not a known value.</source>
        <translation>«{value}» مقدار شناخته‌شده‌ای نیست.</translation>
    </message>
    <message>
        <source>“{value}” is not a list of numbers.</source>
        <translation>«{value}» فهرستی از اعداد نیست.</translation>
    </message>
    <message>
        <source>“{value}” is not a number.</source>
        <translation>«{value}» عدد نیست.</translation>
    </message>
    <message>
        <source>“{value}” is not a time.</source>
        <translation>«{value}» زمان معتبری نیست.</translation>
    </message>
    <message>
        <source>“{value}” is not the address of a scheduler.</source>
        <translation>«{value}» نشانی یک زمان‌بند نیست.</translation>
    </message>
    <message>
        <source>“{value}” is the id of neither a node nor a sensor.</source>
        <translation>«{value}» شناسهٔ هیچ گره یا حسگری نیست.</translation>
    </message>
    <message>
        <source>“{value}” is to be left out, but no valve or hydrant has that id.</source>
        <translation>«{value}» باید کنار گذاشته شود، اما هیچ شیر یا شیر آتش‌نشانی این شناسه را ندارد.</translation>
    </message>
    <message>
        <source>“{value}” means</source>
        <translation>«{value}» یعنی</translation>
    </message>
    <message>
        <source>“{what}” [{name}] cannot be read.</source>
        <translation>«{what}» [{name}] خوانده نمی‌شود.</translation>
    </message>
    <message>
        <source>“{what}” gives {value:g} where {first} and {second}.</source>
        <translation>«{what}» به ازای {first} و {second} مقدار {value:g} را می‌دهد.</translation>
    </message>
</context>
</TS>
