from qanat.cli import main

raise SystemExit(main())
