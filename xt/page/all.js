// For xt/page.t: node all.js ADDRESS FOLDER
// The tests check what they can see, and leave downloads and screenshots in the folder.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { faults } from '../lib/browser.js';
import './moving.js';
import './choosing.js';

test('no script failed, and no other host was asked', () => assert.deepEqual(faults, []));
